import { LIMITS } from '@core/limits';
import { coinSearchSchema, marketCoinId, marketSchema, quotesSchema } from '@core/market/api';
import type { CoinSearch, Market, Quotes } from '@core/market/api';
import { callApi, type Answer } from './api';

/**
 * The worker does not pass a page's abort on to the network, so requests that hang would pile up behind one another.
 * Prices are kept in IndexedDB and need nothing from the worker.
 */
export const PAST_THE_WORKER = { 'ngsw-bypass': 'true' };

/** Custom coins are the user's own business, and never go to the server. */
export function isMarketCoin(id: string): boolean {
  return marketCoinId.safeParse(id).success;
}

export function fetchMarket(signal: AbortSignal): Promise<Answer<Market>> {
  return callApi('market', marketSchema, { signal, headers: PAST_THE_WORKER });
}

export async function fetchQuotes(ids: readonly string[], signal: AbortSignal): Promise<Required<Quotes>> {
  // Sorted, so that caches see one address, and the order says nothing about the size of holdings.
  const sorted = ids.filter(isMarketCoin).sort();
  const calls: Promise<Answer<Quotes>>[] = [];
  for (let start = 0; start < sorted.length; start += LIMITS.quoteIds) {
    const path = `quotes?ids=${sorted.slice(start, start + LIMITS.quoteIds).join(',')}`;
    calls.push(callApi(path, quotesSchema, { signal, headers: PAST_THE_WORKER }));
  }
  const answers = (await Promise.all(calls)).map(({ body }) => body);
  return {
    coins: answers.flatMap(({ coins }) => coins),
    missing: answers.flatMap(({ missing }) => missing),
    unchecked: answers.flatMap(({ unchecked }) => unchecked ?? []),
  };
}

export async function fetchCoins(query: string): Promise<CoinSearch> {
  const search = new URLSearchParams({ q: query.trim().toLowerCase().slice(0, LIMITS.searchLength) });
  return (await callApi(`coins?${search}`, coinSearchSchema)).body;
}
