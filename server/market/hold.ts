import * as z from 'zod';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import type { MarketContext } from './context';
import { SourceError } from './sources/source-client';
import type { SourceName } from './sources/sources';

/** For a 429 that names no time. */
const DEFAULT_PERIODS = 2;

/** A source's demand to be left alone. It binds every kind of call, on every instance, and outlives a restart. */
export class Hold {
  private end = 0;
  private readonly document: CachedDocument<{ until: number }>;

  constructor(
    private readonly context: MarketContext,
    source: SourceName,
  ) {
    this.document = cachedDocument(context, `hold.${source}.v1`, z.object({ until: z.number() }));
  }

  /** When the hold ends, as far as this instance knows, or null when there is none. */
  get until(): number | null {
    return this.end > this.context.now() ? this.end : null;
  }

  /** Asks the store too, as another instance may have been told. */
  async isActive(): Promise<boolean> {
    if (this.until === null) {
      const stored = await this.document.read();
      this.end = Math.max(this.end, stored?.until ?? 0);
    }
    return this.until !== null;
  }

  /** Starts a hold if `error` asks for one. */
  async heed(error: unknown): Promise<void> {
    if (!(error instanceof SourceError) || error.waitMs === undefined) return;
    const { now, settings } = this.context;
    this.end = Math.max(this.end, now() + (error.waitMs || DEFAULT_PERIODS * settings.refreshMs));
    await this.document.write({ until: this.end });
  }
}

export type Holds = Record<SourceName, Hold>;

export function createHolds(context: MarketContext): Holds {
  return {
    coingecko: new Hold(context, 'coingecko'),
    defillama: new Hold(context, 'defillama'),
    kraken: new Hold(context, 'kraken'),
    coinbase: new Hold(context, 'coinbase'),
    frankfurter: new Hold(context, 'frankfurter'),
  };
}
