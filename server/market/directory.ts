import type { CoinInfo } from '@core/market/api';
import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { hasElapsed, shared } from '../waiting';
import type { MarketContext } from './context';
import { Feed } from './feed';
import type { Hold } from './hold';

/** A day, by default. */
const PERIODS = 1_440;

/** Rows rather than objects, as there are some 18,000. */
const rowsSchema = z.array(z.tuple([z.string(), z.string(), z.string()]));

/**
 * The names of all coins, from a daily copy of CoinGecko's list. With it any number of searches cost no calls, and a
 * real id can be told from a made-up one. It is fetched only once somebody looks beyond the top coins.
 */
export class Directory {
  private listed = new Map<string, CoinInfo>();
  /** From searches, which know ranks, and coins newer than the list. */
  private readonly learned = new LRUCache<string, CoinInfo>({ max: 5_000 });
  private readonly feed: Feed<z.infer<typeof rowsSchema>>;
  private checkedAt = 0;

  constructor(
    private readonly context: MarketContext,
    hold: Hold,
  ) {
    this.feed = new Feed(context, {
      name: 'coingecko-list',
      schema: rowsSchema,
      hold,
      periods: () => PERIODS,
      fetch: async () => (await context.sources.coingecko.allCoins()).map(({ id, symbol, name }) => [id, symbol, name]),
      onChange: () => {
        this.listed = new Map(
          this.feed.state.data?.map(([id, symbol, name]) => [id, { id, symbol, name, rank: null }]),
        );
      },
    });
  }

  get hasList(): boolean {
    return this.listed.size > 0;
  }

  /** Brings the list up to date if it is due. Never fails. */
  readonly update = shared(async () => {
    const { now, settings } = this.context;
    if (!this.feed.isDue || !hasElapsed(settings.refreshMs / 2, this.checkedAt, now())) return;
    this.checkedAt = now();
    await this.feed.load();
    if (this.feed.isDue) await this.feed.run();
  });

  find(id: string): CoinInfo | undefined {
    return this.learned.get(id) ?? this.listed.get(id);
  }

  learn(coins: readonly CoinInfo[]): void {
    for (const coin of coins) this.learned.set(coin.id, coin);
  }

  /** Coins with a known rank come first. Some come twice. */
  all(): CoinInfo[] {
    return [...this.learned.values(), ...this.listed.values()];
  }
}
