import type { Market, Quote } from '@core/market/api';
import { PreparedJson } from '../http/prepared-json';
import { bestPrice, toQuote, type Candidate } from './best-price';
import { topCoins, type MarketFeeds } from './market-feeds';

/** The one view of the market that everyone gets. */
export interface Snapshot {
  market: Market;
  byId: ReadonlyMap<string, Quote>;
  json: PreparedJson;
}

/** Null while no source has ever given a price. */
export function buildSnapshot(feeds: MarketFeeds, now: number): Snapshot | null {
  const candidates = new Map<string, Candidate[]>();
  for (const feed of [feeds.kraken, feeds.defillama, feeds.coingecko]) {
    for (const [id, reading] of feed.state.data?.readings ?? []) {
      const candidate = { ...reading, isByTicker: feed === feeds.kraken, isLeftOver: feed.isFailing };
      candidates.set(id, [...(candidates.get(id) ?? []), candidate]);
    }
  }
  const coins = topCoins(feeds).map((coin) => toQuote(coin, bestPrice(candidates.get(coin.id) ?? [], now)));

  // The time of the newest price, not of this build, so that an outage shows.
  const asOf = coins
    .flatMap(({ at }) => at ?? [])
    .sort()
    .at(-1);
  if (!asOf) return null;
  const fiat = feeds.frankfurter.state.data;
  const market: Market = { asOf, rates: { ...fiat?.rates, USD: '1' }, ratesDate: fiat?.date ?? null, coins };
  return { market, byId: new Map(coins.map((coin) => [coin.id, coin])), json: new PreparedJson(market) };
}
