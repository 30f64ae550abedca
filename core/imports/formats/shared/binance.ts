import type { Format, Header } from '../../format';
import { offsetIn } from './columns';

/** What Binance's two exports have in common. */
export const BINANCE = {
  account: 'Binance',
  zone: 'unknown',
  zoneOf: (fileName: string, header: Header) => (header.has(['UTC_Time', 'Date(UTC)']) ? 'UTC' : offsetIn(fileName)),
  ownDates: { pattern: /^\d\d-\d\d-\d\d(?!\d)/, order: 'ymd' },
} as const satisfies Partial<Format>;

/** LDBUSD is BUSD in savings, and BETH is staked ETH. LDO and WBETH are coins of their own. */
export function binanceAsset(ticker: string): string {
  const code = ticker.length > 2 && ticker.startsWith('LD') && ticker !== 'LDO' ? ticker.slice(2) : ticker;
  return code === 'BETH' ? 'ETH' : code;
}
