import { applyEdit, keyOf, undoOf, type Edit, type StoredRecord } from '@core/records/record';
import { planUndo, type Written } from '@core/records/undo';
import { announce } from './changes';
import { changeIds } from './random-id';
import {
  byKey,
  pageOf,
  pagesChanged,
  reading,
  readPages,
  readStamps,
  writePages,
  writing,
  type Stamps,
} from './record-pages';

export type { Stamps, Written };

type Plan = (stored: ReadonlyMap<string, StoredRecord>) => StoredRecord[];

export async function readRecords(): Promise<StoredRecord[]> {
  return (await readRecordsSince({})).records;
}

/** The records of every page that has changed since `known`. `isWhole` when those are all that there are. */
export function readRecordsSince(
  known: Stamps,
): Promise<{ records: StoredRecord[]; stamps: Stamps; isWhole: boolean }> {
  return reading(async (transaction) => {
    const stamps = await readStamps(transaction);
    const pages = Object.keys(known).map(Number);
    const isWhole = pages.length === 0 || pages.some((page) => !stamps[page]);
    return { records: await readPages(transaction, isWhole ? null : pagesChanged(stamps, known)), stamps, isWhole };
  });
}

/** Writes all of `edits` or none. Versions build on what is stored, which another tab may have changed. */
export function writeEdits(edits: readonly Edit[]): Promise<Written> {
  const newChange = changeIds();
  const plan: Plan = (stored) => edits.map((edit) => applyEdit(stored.get(keyOf(edit)), edit, newChange()));
  return write(plan, new Set(edits.map(pageOf)));
}

export function writeUndo(written: Written): Promise<Written> {
  return write((stored) => planUndo(stored, written, changeIds()), new Set(written.undo.map(pageOf)));
}

/** Writes the records that `plan` picks on seeing all that is stored, in the same transaction. */
export function writePlanned(plan: Plan): Promise<Written> {
  return write(plan, null);
}

async function write(plan: Plan, pages: ReadonlySet<number> | null): Promise<Written> {
  const written = await writing(async (transaction) => {
    const stored = byKey(await readPages(transaction, pages));
    const records = plan(stored);
    const touched = new Set(records.map(pageOf));
    // A plan may add new records, on pages that it did not need to see.
    const unread = pages ? [...touched].filter((page) => !pages.has(page)) : [];
    for (const record of await readPages(transaction, unread)) stored.set(keyOf(record), record);
    const undo = records.map((record) => undoOf(stored.get(keyOf(record)), record));
    for (const record of records) stored.set(keyOf(record), record);
    await writePages(transaction, touched, stored.values());
    return { records, undo };
  });
  announce('records');
  return written;
}
