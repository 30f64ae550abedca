import { applyEdit, keyOf, undoOf, type Edit, type StoredRecord } from '@core/records/record';
import { planUndo, type Written } from '@core/records/undo';
import { announce } from './changes';
import { changeIds } from './random-id';
import {
  byKey,
  pageOf,
  reading,
  readPages,
  readStamps,
  writePages,
  writing,
  type PageTexts,
  type Stamps,
} from './record-pages';

export interface Committed extends Written {
  /** The pages that were written. */
  readonly texts: PageTexts;
  readonly stampsBefore: Stamps;
  readonly stamps: Stamps;
}

type Plan = (stored: ReadonlyMap<string, StoredRecord>, stamps: Stamps) => StoredRecord[];

export function readRecords(): Promise<StoredRecord[]> {
  return reading((transaction) => readPages(transaction, null));
}

export function readRecordsAndStamps(): Promise<[StoredRecord[], Stamps]> {
  return reading((transaction) => Promise.all([readPages(transaction, null), readStamps(transaction)]));
}

/** Writes all of `edits` or none. Versions build on what is stored, which another tab may have changed. */
export function writeEdits(edits: readonly Edit[]): Promise<Committed> {
  return write((stored) => versionsOf(edits, stored), new Set(edits.map(pageOf)));
}

export function writeUndo(written: Written): Promise<Committed> {
  return write((stored) => planUndo(stored, written, changeIds()), new Set(written.undo.map(pageOf)));
}

export function versionsOf(edits: readonly Edit[], stored: ReadonlyMap<string, StoredRecord>): StoredRecord[] {
  const newChange = changeIds();
  return edits.map((edit) => applyEdit(stored.get(keyOf(edit)), edit, newChange()));
}

/** Writes the records that `plan` picks on seeing all that is stored, in the same transaction. It may throw to refuse. */
export function writePlanned(plan: Plan): Promise<Committed> {
  return write(plan, null);
}

async function write(plan: Plan, pages: ReadonlySet<number> | null): Promise<Committed> {
  const written = await writing(async (transaction) => {
    const [stampsBefore, held] = await Promise.all([readStamps(transaction), readPages(transaction, pages)]);
    const stored = byKey(held);
    let records: StoredRecord[];
    try {
      records = plan(stored, stampsBefore);
    } catch (refusal) {
      // Thrown from here, it would be taken for a failure of the storage.
      return { refusal };
    }
    const touched = new Set(records.map(pageOf));
    // A plan may add new records, on pages that it did not need to see.
    const unread = pages ? [...touched].filter((page) => !pages.has(page)) : [];
    for (const record of await readPages(transaction, unread)) stored.set(keyOf(record), record);
    const undo = records.map((record) => undoOf(stored.get(keyOf(record)), record));
    for (const record of records) stored.set(keyOf(record), record);
    const { stamps, texts } = await writePages(transaction, touched, stored.values());
    return { records, undo, texts, stampsBefore, stamps };
  });
  if ('refusal' in written) throw written.refusal;
  announce('records');
  return written;
}
