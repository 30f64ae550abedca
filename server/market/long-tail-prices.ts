import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import { hasElapsed, shared } from '../waiting';
import { bestPrice } from './best-price';
import type { MarketContext } from './context';
import { readingSchema, type Reading, type Readings } from './sources/reading';

/** A coin is asked about at most once in this many periods, whether or not it had a price. */
const FRESH_PERIODS = 2;

const entriesSchema = z.array(z.tuple([z.string(), z.object({ reading: readingSchema, checkedAt: z.number() })]));
type Entries = z.infer<typeof entriesSchema>;

/** What is known of coins outside the snapshot, in bounded memory and one bounded document. */
export class LongTailPrices {
  private readonly priced = new LRUCache<string, Entries[number][1]>({ max: 2_000 });
  /** When each was checked. Kept apart and never stored, so that made-up ids cannot push out a price. */
  private readonly unpriced = new LRUCache<string, number>({ max: 10_000 });
  private readonly document: CachedDocument<Entries>;
  private loadedAt = 0;

  constructor(private readonly context: MarketContext) {
    this.document = cachedDocument(context, 'long-tail.v1', entriesSchema);
  }

  /** The last good price, however old. */
  get(id: string): Reading | undefined {
    return this.priced.get(id)?.reading;
  }

  isFresh(id: string): boolean {
    const checkedAt = this.priced.peek(id)?.checkedAt ?? this.unpriced.peek(id) ?? 0;
    return !hasElapsed(FRESH_PERIODS * this.context.settings.refreshMs, checkedAt, this.context.now());
  }

  /** Coins with a price that is due, those most recently asked for first. */
  due(): string[] {
    return [...this.priced.keys()].filter((id) => !this.isFresh(id));
  }

  /** Notes that a source was asked about `ids`, and what it had. */
  record(ids: readonly string[], readings: Readings): void {
    const checkedAt = this.context.now();
    for (const id of ids) this.note(id, readings.get(id), checkedAt);
  }

  /** Takes up, at most once a period, what an earlier run or another instance has stored. */
  readonly load = shared(async () => {
    const { now, settings } = this.context;
    if (!hasElapsed(settings.refreshMs, this.loadedAt, now())) return;
    for (const [id, { reading, checkedAt }] of (await this.document.read()) ?? []) {
      if (checkedAt > (this.priced.peek(id)?.checkedAt ?? 0)) this.note(id, reading, checkedAt);
    }
    this.loadedAt = now();
  });

  /** Least recently used first, so that loading restores the order. */
  save(): Promise<void> {
    return this.document.write([...this.priced.entries()].reverse());
  }

  private note(id: string, fresh: Reading | undefined, checkedAt: number): void {
    const known = this.priced.peek(id);
    const reading = bestPrice([fresh ?? [], known?.reading ?? []].flat(), this.context.now());
    if (!reading) this.unpriced.set(id, checkedAt);
    // Changed in place: only being asked for keeps a coin from being pushed out.
    else if (known) Object.assign(known, { reading, checkedAt });
    else this.priced.set(id, { reading, checkedAt });
  }
}
