// The summary lets the total show before the ledger is read. It counts only while every page has the stamp that it had
// when the summary was made, so no writer of records, an older build included, has to know of it.
import { readSummary, writeSummary, type Summary } from '@core/records/summary';
import { withDatabase } from './database';
import { reading, readStamps } from './record-pages';
import { readSnapshot, type Snapshot } from './snapshot';

const KEY = 'summary';

/** Null if there is none of the records as they stand. */
export async function readStoredSummary(): Promise<Summary | null> {
  const [stamps, text] = await reading((transaction) =>
    Promise.all([readStamps(transaction), transaction.objectStore('device').get(KEY)]),
  );
  return readSummary(text, JSON.stringify(stamps));
}

/** Never fails: without a summary, the next opening is only slower. */
export async function storeSummary({ book, stamps, pages }: Snapshot): Promise<void> {
  if (pages.size === 0) return;
  const text = writeSummary(book, JSON.stringify(stamps));
  await withDatabase((database) => database.put('device', text, KEY)).catch(console.warn);
}

/** Makes and stores a new one if need be. */
export async function currentSummary(): Promise<Summary> {
  const stored = await readStoredSummary();
  if (stored) return stored;
  const snapshot = await readSnapshot();
  await storeSummary(snapshot);
  return snapshot.book;
}
