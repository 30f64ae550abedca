import type { Settings } from '../../settings';
import { Coinbase } from './coinbase';
import { CoinGecko } from './coingecko';
import { DefiLlama } from './defillama';
import { Frankfurter } from './frankfurter';
import { Kraken } from './kraken';
import { sourceClient, type SourceClient } from './source-client';

const BASE_URLS = {
  coingecko: 'https://api.coingecko.com/api/v3',
  defillama: 'https://coins.llama.fi',
  kraken: 'https://api.kraken.com/0/public',
  coinbase: 'https://api.exchange.coinbase.com',
  frankfurter: 'https://api.frankfurter.dev',
};
export type SourceName = keyof typeof BASE_URLS;

export interface Sources {
  coingecko: CoinGecko;
  defillama: DefiLlama;
  kraken: Kraken;
  coinbase: Coinbase;
  frankfurter: Frankfurter;
}

export function createSources(
  { sourcesUrl, coingeckoKey }: Pick<Settings, 'sourcesUrl' | 'coingeckoKey'>,
  { now = Date.now, signal }: { now?: () => number; signal?: AbortSignal } = {},
): Sources {
  const client = (name: SourceName, headers?: Record<string, string>): SourceClient =>
    sourceClient({ baseUrl: sourcesUrl ? `${sourcesUrl}/${name}` : BASE_URLS[name], headers, now, signal });
  return {
    coingecko: new CoinGecko(client('coingecko', coingeckoKey ? { 'x-cg-demo-api-key': coingeckoKey } : {})),
    defillama: new DefiLlama(client('defillama')),
    kraken: new Kraken(client('kraken')),
    coinbase: new Coinbase(client('coinbase')),
    frankfurter: new Frankfurter(client('frankfurter')),
  };
}
