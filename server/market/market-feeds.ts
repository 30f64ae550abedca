import { coinInfoSchema, type CoinInfo } from '@core/market/api';
import { CATALOGUE } from '@core/market/catalogue';
import * as z from 'zod';
import type { MarketContext } from './context';
import { Feed } from './feed';
import type { Holds } from './hold';
import { byRank, TOP_COINS } from './sources/coingecko';
import { dailyRatesSchema, type DailyRates } from './sources/frankfurter';
import { collectReadings, readingSchema, type Readings } from './sources/reading';
import { SourceError } from './sources/source-client';

/** Refresh periods between two calls, a period being a minute by default. */
const PERIODS = {
  kraken: 1,
  /** Its prices move every five minutes. */
  defillama: 5,
  coingecko: 60,
  coingeckoInPlaceOfDefillama: 5,
  /** Under half of a demo key's 10,000 calls a month. */
  coingeckoWithKey: 10,
  frankfurter: 60,
};

const pricesSchema = z.object({ readings: z.array(z.tuple([z.string(), readingSchema])) });
export type Prices = z.infer<typeof pricesSchema>;

export interface MarketFeeds {
  coingecko: Feed<Prices & { coins: CoinInfo[] }>;
  defillama: Feed<Prices>;
  kraken: Feed<Prices>;
  frankfurter: Feed<DailyRates>;
}

export function topCoins(feeds: MarketFeeds): readonly CoinInfo[] {
  return feeds.coingecko.state.data?.coins ?? CATALOGUE;
}

/** A page that comes short must not drop coins from everyone's snapshot. */
function fillUp(page: readonly CoinInfo[], previous: readonly CoinInfo[]): CoinInfo[] {
  const listed = new Set(page.map(({ id }) => id));
  return [...page, ...previous.filter(({ id }) => !listed.has(id))].slice(0, TOP_COINS).sort(byRank);
}

/** The calls that the shared snapshot is made of: one feed for each source. */
export function createMarketFeeds(context: MarketContext, holds: Holds, onChange: () => void): MarketFeeds {
  const { sources, settings, now } = context;

  /** A coin that an answer leaves out, or gives an older price for, keeps its last good one. */
  function merge(coins: readonly CoinInfo[], fresh: Readings, previous: Prices | null): Prices {
    if (fresh.size === 0) throw new SourceError('the answer has no usable price');
    const old = new Map(previous?.readings.filter(([, { at }]) => at <= now()));
    const readings = collectReadings(
      coins.map(({ id }) => id),
      (id) => ((fresh.get(id)?.at ?? 0) >= (old.get(id)?.at ?? 0) ? fresh : old).get(id),
    );
    return { readings: [...readings] };
  }

  const feeds: MarketFeeds = {
    coingecko: new Feed(context, {
      name: 'coingecko',
      schema: pricesSchema.extend({ coins: z.array(coinInfoSchema) }),
      hold: holds.coingecko,
      periods: () => {
        if (settings.coingeckoKey) return PERIODS.coingeckoWithKey;
        return feeds.defillama.isFailing ? PERIODS.coingeckoInPlaceOfDefillama : PERIODS.coingecko;
      },
      fetch: async (previous) => {
        const page = await sources.coingecko.topCoins();
        const coins = fillUp(page.coins, previous?.coins ?? []);
        return { coins, ...merge(coins, page.readings, previous) };
      },
      onChange,
    }),
    defillama: new Feed(context, {
      name: 'defillama',
      schema: pricesSchema,
      hold: holds.defillama,
      periods: () => PERIODS.defillama,
      fetch: async (previous) => {
        const coins = topCoins(feeds);
        return merge(coins, await sources.defillama.prices(coins.map(({ id }) => id)), previous);
      },
      onChange,
    }),
    kraken: new Feed(context, {
      name: 'kraken',
      schema: pricesSchema,
      hold: holds.kraken,
      periods: () => PERIODS.kraken,
      fetch: async (previous) => merge(topCoins(feeds), await sources.kraken.prices(), previous),
      onChange,
    }),
    frankfurter: new Feed(context, {
      name: 'frankfurter',
      schema: dailyRatesSchema,
      hold: holds.frankfurter,
      periods: () => PERIODS.frankfurter,
      fetch: () => sources.frankfurter.rates(),
      onChange,
    }),
  };
  return feeds;
}
