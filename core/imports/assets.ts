import { CATALOGUE } from '../market/catalogue';
import { FIAT_CURRENCIES } from '../money/currencies';

/**
 * The currencies that people trade coins against. All of ISO 4217 would be too many, as MNT and SCR are coins. Those
 * added here have no published rates, so they can be reported only in themselves.
 */
export const TRADED_FIAT: ReadonlySet<string> = new Set([
  ...FIAT_CURRENCIES,
  ...'AED ARS BGN CLP COP EGP GHS HRK KES KZT NGN PKR RUB SAR TWD UAH VND'.split(' '),
]);

/** Tickers that are read as fiat, though a well-known coin has them too. */
export const ALSO_A_COIN: ReadonlySet<string> = new Set(['RON']);

// The catalogue is best first, and in a map the last one wins.
const idsByTicker = new Map(CATALOGUE.toReversed().map(({ symbol, id }) => [symbol, id]));

/** The id of the best-ranked coin with this ticker, `ticker:…` if the catalogue has none, or undefined for fiat. */
export function coinOfTicker(ticker: string): string | undefined {
  const code = ticker.toUpperCase();
  return TRADED_FIAT.has(code) ? undefined : (idsByTicker.get(code) ?? `ticker:${code}`);
}
