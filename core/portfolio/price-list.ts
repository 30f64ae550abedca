import type { Market, Quote, Rates } from '../market/api';

/** The last good price of every coin that the device has seen. */
export interface PriceList {
  readonly quotes: ReadonlyMap<string, Quote>;
  readonly rates: Rates;
  readonly ratesDate: string | null;
}

export const NO_PRICES: PriceList = { quotes: new Map(), rates: { USD: '1' }, ratesDate: null };

function timeOf(quote: Quote | undefined): number {
  return quote?.usd && quote.at ? Date.parse(quote.at) : -Infinity;
}

/**
 * Names and ranks follow the server. A price gives way only to one at least as fresh, unless it claims a time after
 * `now`: a server with a wrong clock must not freeze it.
 */
export function withQuotes(list: PriceList, arrived: Iterable<Quote>, now: number): PriceList {
  const quotes = new Map(list.quotes);
  for (const quote of arrived) {
    const saved = quotes.get(quote.id);
    const keepsPrice = saved && (quote.usd === null || (timeOf(saved) > timeOf(quote) && timeOf(saved) <= now));
    quotes.set(quote.id, keepsPrice ? { ...quote, usd: saved.usd, change24h: saved.change24h, at: saved.at } : quote);
  }
  return { ...list, quotes };
}

/** A server that has lost its exchange rates does not take the device's away. */
export function withRates(
  list: PriceList,
  { rates, ratesDate = null }: Pick<Market, 'rates' | 'ratesDate'>,
): PriceList {
  const isOlder = list.ratesDate !== null && ratesDate !== null && ratesDate < list.ratesDate;
  return Object.keys(rates).length <= 1 || isOlder ? list : { ...list, rates: { ...rates, USD: '1' }, ratesDate };
}
