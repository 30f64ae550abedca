import { bookInSteps, bookOf, type Book } from '@core/records/book';
import { bookWith } from '@core/records/book-update';
import { keyOf, type Edit, type StoredRecord } from '@core/records/record';
import type { Steps } from '@core/steps';
import { inSlices } from './in-slices';
import { pageOf, pagesChanged, reading, readStamps, readTexts, type PageTexts, type Stamps } from './record-pages';

type Page = readonly StoredRecord[];

/** All the records that the database held when its pages had these stamps, and their book. */
export interface Snapshot {
  readonly stamps: Stamps;
  readonly pages: ReadonlyMap<number, Page>;
  readonly book: Book;
  /** How many writes it took. Each raises one record's counter. */
  readonly writes: number;
}

const EMPTY: Snapshot = { stamps: {}, pages: new Map(), book: bookOf([]), writes: 0 };
/** Past this many changes, starting afresh is quicker than placing each. */
const FEW = 200;

/** What is stored now. It reads only the pages that differ from `known`, and gives `known` back if none does. */
export async function readSnapshot(known: Snapshot | null = null): Promise<Snapshot> {
  const { base, stamps, texts } = await reading(async (transaction) => {
    const stamps = await readStamps(transaction);
    // Pages only go missing when the site's data is cleared.
    const base = known && pagesChanged(known.stamps, stamps).every((page) => stamps[page]) ? known : EMPTY;
    const texts = await readTexts(transaction, base === EMPTY ? null : pagesChanged(stamps, base.stamps));
    return { base, stamps, texts };
  });
  return snapshotWith(base, stamps, texts);
}

/** `texts` must be all the pages that have changed since `before`. */
export async function snapshotWith(before: Snapshot, stamps: Stamps, texts: PageTexts): Promise<Snapshot> {
  return texts.size === 0 ? before : inSlices(updating(before, stamps, texts));
}

export function* recordsIn({ pages }: Pick<Snapshot, 'pages'>): Generator<StoredRecord> {
  for (const page of pages.values()) yield* page;
}

export function recordFor({ pages }: Snapshot, edit: Edit): StoredRecord | undefined {
  return pages.get(pageOf(edit))?.find(({ kind, id }) => kind === edit.kind && id === edit.id);
}

function* updating(before: Snapshot, stamps: Stamps, texts: PageTexts): Steps<Snapshot> {
  const pages = new Map(before.pages);
  const changed: StoredRecord[] = [];
  let { writes } = before;
  let hasLostRecords = false;
  for (const [number, text] of texts) {
    const old = before.pages.get(number) ?? [];
    const unmet = new Map(old.map((record) => [keyOf(record), record]));
    const page = (JSON.parse(text) as StoredRecord[]).map((record) => {
      const known = unmet.size > 0 ? take(unmet, keyOf(record)) : undefined;
      // The book holds the known copy, and a second would double the memory.
      if (known?.change === record.change && known.counter === record.counter) return known;
      changed.push(record);
      return record;
    });
    pages.set(number, page);
    writes += writesIn(page) - writesIn(old);
    hasLostRecords ||= unmet.size > 0;
    yield;
  }
  const isAfresh = before === EMPTY || hasLostRecords || changed.length > FEW;
  const book = isAfresh ? yield* bookInSteps(recordsIn({ pages })) : bookWith(before.book, changed);
  return { stamps, pages, book, writes };
}

function take(records: Map<string, StoredRecord>, key: string): StoredRecord | undefined {
  const record = records.get(key);
  records.delete(key);
  return record;
}

function writesIn(page: Page): number {
  return page.reduce((sum, { counter }) => sum + counter, 0);
}
