// Records are spread over a fixed number of pages, each stored as one JSON string. IndexedDB is slow per value and
// quick per byte, so a large import is saved many times sooner this way, and one edit still rewrites only one page.
import type { IDBPTransaction } from 'idb';
import { applyEdit, keyOf, undoOf, type Edit, type StoredRecord } from '@core/records/record';
import { announce } from './changes';
import { commit, withDatabase, type Schema } from './database';
import { randomId } from './random-id';

/** Part of the stored format, as is `pageOf`. */
const PAGES = 512;
const STORES = ['records', 'device'] as const;

/** By page, an id that changes with each write. A tab that keeps these can read just what is new. */
export type Stamps = Readonly<Record<number, string>>;

export interface Written {
  readonly records: readonly StoredRecord[];
  readonly undo: readonly Edit[];
}

type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Schema, typeof STORES, Mode>;
type Plan = (stored: ReadonlyMap<string, StoredRecord>) => StoredRecord[];

export async function readRecords(): Promise<StoredRecord[]> {
  return (await readRecordsSince({})).records;
}

/** The records of every page that has changed since `known`. `isWhole` when those are all that there are. */
export function readRecordsSince(
  known: Stamps,
): Promise<{ records: StoredRecord[]; stamps: Stamps; isWhole: boolean }> {
  return withDatabase((database) => {
    const transaction = database.transaction(STORES);
    return commit(transaction, async () => {
      const stamps = await readStamps(transaction);
      const isWhole = pagesIn(known).length === 0 || pagesIn(known).some((page) => !stamps[page]);
      const records = await readPages(
        transaction,
        isWhole ? null : pagesIn(stamps).filter((page) => stamps[page] !== known[page]),
      );
      return { records, stamps, isWhole };
    });
  });
}

/** Writes all of `edits` or none. Versions build on what is stored, which another tab may have changed. */
export function writeEdits(edits: readonly Edit[]): Promise<Written> {
  const plan: Plan = (stored) => edits.map((edit) => applyEdit(stored.get(keyOf(edit)), edit, randomId()));
  return write(plan, [...new Set(edits.map(pageOf))]);
}

/** Writes the records that `plan` picks on seeing all that is stored, in the same transaction. */
export function writePlanned(plan: Plan): Promise<Written> {
  return write(plan, null);
}

async function write(plan: Plan, pages: readonly number[] | null): Promise<Written> {
  const written = await withDatabase((database) => {
    // By default the browser may report success before the disk has the data.
    const transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
    return commit(transaction, async () => {
      const stored = new Map((await readPages(transaction, pages)).map((record) => [keyOf(record), record]));
      const records = plan(stored);
      const undo = records.map((record) => undoOf(stored.get(keyOf(record)), record));
      for (const record of records) stored.set(keyOf(record), record);
      await writePages(transaction, new Set(records.map(pageOf)), stored.values());
      return { records, undo };
    });
  });
  announce('records');
  return written;
}

/** Null reads them all. */
async function readPages(
  transaction: Transaction<'readonly' | 'readwrite'>,
  pages: readonly number[] | null,
): Promise<StoredRecord[]> {
  const store = transaction.objectStore('records');
  const texts = await (pages ? Promise.all(pages.map((page) => store.get(page))) : store.getAll());
  return texts.flatMap((text) => JSON.parse(text ?? '[]') as StoredRecord[]);
}

async function writePages(
  transaction: Transaction<'readwrite'>,
  pages: ReadonlySet<number>,
  records: Iterable<StoredRecord>,
): Promise<void> {
  const contents = new Map([...pages].map((page) => [page, [] as StoredRecord[]]));
  for (const record of records) contents.get(pageOf(record))?.push(record);
  const stamp = randomId().slice(0, 12);
  const stamps = { ...(await readStamps(transaction)), ...Object.fromEntries([...pages].map((page) => [page, stamp])) };
  const store = transaction.objectStore('records');
  await Promise.all([...contents].map(async ([page, held]) => store.put(JSON.stringify(held), page)));
  await transaction.objectStore('device').put(stamps, 'stamps');
}

async function readStamps(transaction: Transaction<'readonly' | 'readwrite'>): Promise<Stamps> {
  return ((await transaction.objectStore('device').get('stamps')) as Stamps | undefined) ?? {};
}

function pagesIn(stamps: Stamps): number[] {
  return Object.keys(stamps).map(Number);
}

/** FNV-1a of the record's key. */
function pageOf(record: Edit): number {
  const key = keyOf(record);
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return (hash >>> 16) % PAGES;
}
