import type { CoinInfo } from '@core/market/api';
import { hasElapsed, shared, waitAtMost } from '../waiting';
import { ANSWER_WITHIN_MS, PATIENCE_MS, type MarketContext } from './context';
import type { Feed } from './feed';
import type { Holds } from './hold';
import { createMarketFeeds, topCoins, type MarketFeeds } from './market-feeds';
import { buildSnapshot, type Snapshot } from './snapshot';

/** With no price at all, a request may try failed sources again this soon. */
const COLD_RETRY_MS = 5_000;

type AnyFeed = Pick<Feed<unknown>, 'state' | 'isDue' | 'isFailing' | 'load' | 'run'>;

/** Keeps the snapshot of the top coins. It has no timer: `refresh` is called from outside. */
export class TopMarket {
  readonly feeds: MarketFeeds;
  private snapshot: Snapshot | null = null;
  private loadedAt = 0;
  private isWarm = false;
  private onFirstPrice?: () => void;
  private readonly firstPrice = new Promise<void>((resolve) => (this.onFirstPrice = resolve));

  constructor(
    private readonly context: MarketContext,
    holds: Holds,
  ) {
    this.feeds = createMarketFeeds(context, holds, () => this.publish());
  }

  /** Calls the sources that are due. Each answer is published as it arrives, so a slow one holds up no other. */
  async refresh(): Promise<void> {
    await this.load();
    await Promise.all(this.allFeeds.filter((feed) => feed.isDue).map((feed) => feed.run()));
    this.isWarm = this.snapshot !== null;
  }

  /** What is known, without calling a source. The store is read at most once a period. */
  async known(): Promise<Snapshot | null> {
    if (hasElapsed(this.context.settings.refreshMs, this.loadedAt, this.context.now())) await this.load();
    return this.snapshot;
  }

  /** As `known`, except that a server which has just got its first prices, or has none, waits for the sources. */
  async current(): Promise<Snapshot | null> {
    await this.known();
    if (!this.isWarm) await this.warmUp();
    return this.snapshot;
  }

  /** Names and ranks, which exist even when prices do not. */
  async coins(): Promise<readonly CoinInfo[]> {
    await this.known();
    return topCoins(this.feeds);
  }

  private get allFeeds(): AnyFeed[] {
    return Object.values(this.feeds);
  }

  private get worthTrying(): AnyFeed[] {
    const now = this.context.now();
    return this.allFeeds.filter(
      (feed) => feed.isDue || (!this.snapshot && feed.isFailing && hasElapsed(COLD_RETRY_MS, feed.state.triedAt, now)),
    );
  }

  private readonly load = shared(async () => {
    const hadPrices = this.snapshot !== null;
    await Promise.all(this.allFeeds.map((feed) => feed.load()));
    this.loadedAt = this.context.now();
    // Stored prices are served at once, however the sources are doing.
    if (!hadPrices && this.snapshot) this.isWarm = true;
  });

  private readonly warmUp = shared(async () => {
    // Another instance may have got prices, or failed to, since we last looked.
    if (this.worthTrying.length > 0) await this.load();
    const round = Promise.all(this.worthTrying.map((feed) => feed.run()));
    const goodEnough = Promise.all([this.firstPrice, waitAtMost(PATIENCE_MS, round)]);
    await waitAtMost(ANSWER_WITHIN_MS, Promise.race([round, goodEnough]));
    this.isWarm = this.snapshot !== null;
  });

  private publish(): void {
    this.snapshot = buildSnapshot(this.feeds, this.context.now()) ?? this.snapshot;
    if (this.snapshot) this.onFirstPrice?.();
  }
}
