import { applyEdit, keyOf, undoOf, type Edit, type StoredRecord } from '@core/records/record';
import { announce } from './changes';
import { commit, withDatabase } from './database';
import { randomId } from './random-id';

export interface Written {
  readonly records: readonly StoredRecord[];
  readonly undo: readonly Edit[];
}

/** The default lets the browser report success before the disk has the data. */
const DURABLE = { durability: 'strict' } as const;

export function readRecords(): Promise<StoredRecord[]> {
  return withDatabase((database) => database.getAll('records'));
}

/** Writes all of `edits` or none. Versions build on what is stored, which another tab may have changed. */
export async function writeEdits(edits: readonly Edit[]): Promise<Written> {
  const written = await withDatabase((database) => {
    const transaction = database.transaction('records', 'readwrite', DURABLE);
    return commit(transaction, async () => {
      const stored = await Promise.all(edits.map(({ kind, id }) => transaction.store.get([kind, id])));
      const records = edits.map((edit, index) => applyEdit(stored[index], edit, randomId()));
      await Promise.all(records.map(async (record) => transaction.store.put(record)));
      return { records, undo: edits.map((edit, index) => undoOf(stored[index], edit)) };
    });
  });
  announce('records');
  return written;
}

/** Writes the records that `plan` picks on seeing all that is stored, in the same transaction. */
export async function writePlanned(
  plan: (stored: ReadonlyMap<string, StoredRecord>) => StoredRecord[],
): Promise<Written> {
  const written = await withDatabase((database) => {
    const transaction = database.transaction('records', 'readwrite', DURABLE);
    return commit(transaction, async () => {
      const stored = new Map((await transaction.store.getAll()).map((record) => [keyOf(record), record]));
      const records = plan(stored);
      await Promise.all(records.map(async (record) => transaction.store.put(record)));
      return { records, undo: records.map((record) => undoOf(stored.get(keyOf(record)), record)) };
    });
  });
  announce('records');
  return written;
}
