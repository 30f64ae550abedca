import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { ANSWER_WITHIN_MS, type MarketContext } from '../market/context';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import { waitAtMost } from '../waiting';

/** Whatever is asked for, these bound the store: at most 2,048 series beside those with a document of their own. */
const SHARED_SHELVES = 512;
const SERIES_PER_SHELF = 4;
/** Some 30 MB. */
const POINTS_IN_MEMORY = 250_000;
/** No call begins after this, so that it is stored before the answer leaves and a processor may be stopped. */
const CALLS_BEGIN_WITHIN_MS = 2_500;

/** One series while it is being brought up to date. */
export interface Draft<Value> {
  readonly value: Value;
  /** Whether another call may begin. */
  readonly hasTime: boolean;
  add(news: Value): void;
  save(): Promise<void>;
}

export interface Kind<Value> {
  name: string;
  schema: z.ZodType<Value>;
  empty: Value;
  join(a: Value, b: Value): Value;
  countPoints(value: Value): number;
  /** Must hold for a fixed set of ids. Nothing pushes these out of the store. */
  hasOwnShelf(id: string): boolean;
  isCurrent(value: Value, id: string): boolean;
  /** Calls the sources. Never fails. */
  update(draft: Draft<Value>, id: string): Promise<void>;
}

/** Keeps series of one kind in bounded memory and a bounded number of documents, and updates each once at a time. */
export class Shelves<Value> {
  private readonly filled: LRUCache<string, { value: Value }>;
  /** Kept apart and never stored, so that made-up ids cannot push out a price. */
  private readonly bare = new LRUCache<string, { value: Value }>({ max: 10_000 });
  private readonly running = new Map<string, Promise<void>>();
  private readonly schema: z.ZodType<[string, Value][]>;

  constructor(
    private readonly context: MarketContext,
    private readonly kind: Kind<Value>,
  ) {
    this.schema = z.array(z.tuple([z.string(), kind.schema])) as z.ZodType<[string, Value][]>;
    this.filled = new LRUCache({ maxSize: POINTS_IN_MEMORY, sizeCalculation: ({ value }) => kind.countPoints(value) });
  }

  /** The series, as far as it could be brought up to date in the time that a route has. */
  async get(id: string): Promise<Value> {
    if (!this.kind.isCurrent(this.known(id), id)) {
      const run = this.running.get(id) ?? this.update(id).finally(() => this.running.delete(id));
      this.running.set(id, run);
      await waitAtMost(ANSWER_WITHIN_MS, run);
    }
    return this.known(id);
  }

  private known(id: string): Value {
    return (this.filled.get(id) ?? this.bare.get(id))?.value ?? this.kind.empty;
  }

  private add(id: string, news: Value): void {
    const value = this.kind.join(this.known(id), news);
    this.bare.delete(id);
    (this.kind.countPoints(value) > 0 ? this.filled : this.bare).set(id, { value });
  }

  private async update(id: string): Promise<void> {
    const deadline = performance.now() + CALLS_BEGIN_WITHIN_MS;
    await this.load(id);
    const known = (): Value => this.known(id);
    if (this.kind.isCurrent(known(), id)) return;
    const draft: Draft<Value> = {
      get value() {
        return known();
      },
      get hasTime() {
        return performance.now() < deadline;
      },
      add: (news) => this.add(id, news),
      save: () => this.save(id),
    };
    await this.kind.update(draft, id);
  }

  /** Takes up what an earlier run or another instance has stored, and gives the rest of the shelf. */
  private async load(id: string): Promise<[string, Value][]> {
    const shelf = (await this.shelfOf(id).read()) ?? [];
    for (const [owner, value] of shelf) if (owner === id) this.add(id, value);
    return shelf.filter(([owner]) => owner !== id);
  }

  /** Of two writes to a shelf at one instant, one is lost. That costs no more than fetching it again. */
  private async save(id: string): Promise<void> {
    if (this.kind.countPoints(this.known(id)) === 0) return;
    const others = await this.load(id);
    await this.shelfOf(id).write([[id, this.known(id)], ...others.slice(0, SERIES_PER_SHELF - 1)]);
  }

  private shelfOf(id: string): CachedDocument<[string, Value][]> {
    const number = createHash('sha256').update(id).digest().readUInt16BE() % SHARED_SHELVES;
    const shelf = this.kind.hasOwnShelf(id) ? `of.${id}` : `shelf.${number}`;
    return cachedDocument(this.context, `${this.kind.name}.${shelf}.v1`, this.schema);
  }
}
