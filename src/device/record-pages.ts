// Records are spread over a fixed number of pages, each stored as one JSON string. IndexedDB is slow per value and
// quick per byte, so a large import is saved many times sooner this way, and one edit still rewrites only one page.
import type { IDBPTransaction } from 'idb';
import { keyOf, type Edit, type StoredRecord } from '@core/records/record';
import { commit, withDatabase, type Schema } from './database';
import { randomId } from './random-id';

/** Part of the stored format, as is `pageOf`. */
const PAGES = 512;
/** A request for more at once would make a long task of its answer. */
const PAGES_PER_READ = 16;
const STORES = ['records', 'device'] as const;

/** By page, an id that changes with each write. Whoever keeps these can tell which pages are new. */
export type Stamps = Readonly<Record<number, string>>;

/** Pages as they are stored, by number. */
export type PageTexts = ReadonlyMap<number, string>;

export type Reading = IDBPTransaction<Schema, typeof STORES, 'readonly' | 'readwrite'>;
export type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

export function reading<Result>(work: (transaction: Reading) => Promise<Result>): Promise<Result> {
  return withDatabase((database) => {
    const transaction = database.transaction(STORES);
    return commit(transaction, () => work(transaction));
  });
}

export function writing<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
  return withDatabase((database) => {
    // By default the browser may report success before the disk has the data.
    const transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
    return commit(transaction, () => work(transaction));
  });
}

/** Null reads them all. */
export async function readPages(transaction: Reading, pages: Iterable<number> | null): Promise<StoredRecord[]> {
  const texts = await readTexts(transaction, pages);
  return [...texts.values()].flatMap((text) => JSON.parse(text) as StoredRecord[]);
}

/** Null reads them all. */
export async function readTexts(transaction: Reading, pages: Iterable<number> | null): Promise<PageTexts> {
  const store = transaction.objectStore('records');
  const numbers = pages ? [...pages] : await store.getAllKeys();
  const texts = await (pages
    ? Promise.all(numbers.map((page) => store.get(page)))
    : Promise.all(
        numbers
          .filter((_, at) => at % PAGES_PER_READ === 0)
          .map((first) => store.getAll(IDBKeyRange.lowerBound(first), PAGES_PER_READ)),
      ));
  return new Map(texts.flat().map((text, at) => [numbers[at] ?? NaN, text ?? '[]']));
}

/** `records` must include all that these pages are to hold. */
export async function writePages(
  transaction: Writing,
  pages: ReadonlySet<number>,
  records: Iterable<StoredRecord>,
): Promise<{ stamps: Stamps; texts: PageTexts }> {
  const contents = new Map([...pages].map((page) => [page, [] as StoredRecord[]]));
  for (const record of records) contents.get(pageOf(record))?.push(record);
  const stamp = randomId().slice(0, 12);
  const stamps = { ...(await readStamps(transaction)), ...Object.fromEntries([...pages].map((page) => [page, stamp])) };
  const store = transaction.objectStore('records');
  const texts = new Map([...contents].map(([page, held]) => [page, JSON.stringify(held)]));
  await Promise.all([...texts].map(async ([page, text]) => store.put(text, page)));
  await transaction.objectStore('device').put(stamps, 'stamps');
  return { stamps, texts };
}

export async function readStamps(transaction: Reading): Promise<Stamps> {
  return ((await transaction.objectStore('device').get('stamps')) as Stamps | undefined) ?? {};
}

export function pagesChanged(stamps: Stamps, since: Stamps): number[] {
  return Object.keys(stamps)
    .map(Number)
    .filter((page) => stamps[page] !== since[page]);
}

export function isSameStamps(a: Stamps, b: Stamps): boolean {
  return pagesChanged(a, b).length === 0 && pagesChanged(b, a).length === 0;
}

export function byKey(records: readonly StoredRecord[]): Map<string, StoredRecord> {
  return new Map(records.map((record) => [keyOf(record), record]));
}

/** FNV-1a of the record's key. */
export function pageOf(record: Edit): number {
  const key = keyOf(record);
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return (hash >>> 16) % PAGES;
}
