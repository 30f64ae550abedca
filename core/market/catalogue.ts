import type { CoinInfo } from './api';
import rows from './catalogue.json' with { type: 'json' };

/** The top coins as CoinGecko ranked them when this release was made, so that a cold server or offline app has names. */
export const CATALOGUE: readonly CoinInfo[] = (rows as [string, string, string, number][]).map(
  ([id, symbol, name, rank]) => ({ id, symbol, name, rank }),
);
