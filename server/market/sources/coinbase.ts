import * as z from 'zod';
import { DAY_MS, closesAtMidnight, noneIfNotFound, toTimedPoints } from './past-prices';
import type { DailyPoint, Days, Steps, TimedPoint } from './past-prices';
import type { SourceClient } from './source-client';

/** CoinGecko id to Coinbase product. Never made by matching tickers, which many coins share. */
export const COINBASE_PRODUCTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    bitcoin: 'BTC-USD',
    ethereum: 'ETH-USD',
    tether: 'USDT-USD',
    ripple: 'XRP-USD',
    solana: 'SOL-USD',
    dogecoin: 'DOGE-USD',
    zcash: 'ZEC-USD',
    stellar: 'XLM-USD',
    cardano: 'ADA-USD',
    chainlink: 'LINK-USD',
    'bitcoin-cash': 'BCH-USD',
    litecoin: 'LTC-USD',
    'avalanche-2': 'AVAX-USD',
    'shiba-inu': 'SHIB-USD',
    uniswap: 'UNI-USD',
    polkadot: 'DOT-USD',
    aave: 'AAVE-USD',
    cosmos: 'ATOM-USD',
    algorand: 'ALGO-USD',
    'ethereum-classic': 'ETC-USD',
    filecoin: 'FIL-USD',
    'internet-computer': 'ICP-USD',
  }),
);

/** [opening time in seconds, low, high, open, close, volume] */
const candles = z.array(z.tuple([z.number()], z.unknown()));

/** Candles of some major coins, back to their listing there. A call gives at most 300. */
export class Coinbase {
  constructor(private readonly client: SourceClient) {}

  async closes(id: string, days: Days): Promise<DailyPoint[]> {
    const steps = { start: (days.from + 1) * DAY_MS, stepMs: DAY_MS, count: days.to - days.from + 1 };
    return closesAtMidnight(await this.chart(id, steps), days);
  }

  /** The close of each finished candle, at the time that it ended. */
  async chart(id: string, { start, stepMs, count }: Steps): Promise<TimedPoint[]> {
    const product = COINBASE_PRODUCTS.get(id);
    if (!product) return [];
    const opening = (index: number): string => new Date(start + (index - 1) * stepMs).toISOString();
    const query = `granularity=${stepMs / 1000}&start=${opening(0)}&end=${opening(count - 1)}`;
    const rows = await this.client.get(`/products/${product}/candles?${query}`, candles).catch(noneIfNotFound);
    return toTimedPoints(
      rows.map(([opened, , , , close]) => [opened * 1000 + stepMs, close]),
      this.client.now(),
    );
  }
}
