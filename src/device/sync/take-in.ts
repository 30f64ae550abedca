import { keyOf, supersedes, type StoredRecord } from '@core/records/record';
import { merge } from '@core/sync/merge';
import { past, type Logged, type Position } from '@core/sync/position';
import { byKey, pageOf, readPages, readStamps, writePages, type Writing } from '../record-pages';
import { readSeen, writeSeen } from './outbox';
import type { Link } from './stored-status';

export interface TakenIn extends Pick<Link, 'sent'> {
  readonly position: Position;
  readonly hasChangedRecords: boolean;
}

/** Merges batches that stand in the log, this device's own too, and takes their records out of the outbox. */
export async function takeIn(
  transaction: Writing,
  link: Link,
  from: Position,
  batches: readonly Logged[],
): Promise<TakenIn> {
  const incoming = batches.flatMap(({ records }) => records);
  const pages = new Set(incoming.map(pageOf));
  const stored = byKey(await readPages(transaction, pages));
  const changed = new Set<number>();
  const conflicts: StoredRecord[] = [];
  const store = (record: StoredRecord): void => {
    stored.set(keyOf(record), record);
    changed.add(pageOf(record));
  };

  let position = from;
  for (const batch of batches) {
    let broughtNews = false;
    for (const record of batch.records) {
      const mine = stored.get(keyOf(record));
      const { winner, conflict } = merge(mine, record);
      if (conflict) conflicts.push(conflict);
      if (winner === mine) continue;
      store(winner);
      broughtNews = true;
    }
    position = past(position, batch, link.writer, broughtNews);
  }

  const unread = new Set(conflicts.map(pageOf).filter((page) => !pages.has(page)));
  for (const record of await readPages(transaction, unread)) stored.set(keyOf(record), record);
  for (const conflict of conflicts) if (supersedes(conflict, stored.get(keyOf(conflict)))) store(conflict);
  if (changed.size > 0) await writePages(transaction, changed, stored.values());

  const settled = await markAsSeen(transaction, incoming, stored);
  const stamps = await readStamps(transaction);
  const sent = { ...link.sent, ...Object.fromEntries(settled.map((page) => [page, stamps[page]])) };
  return { position, sent, hasChangedRecords: changed.size > 0 };
}

/** Returns the pages that have nothing left to send. */
async function markAsSeen(
  transaction: Writing,
  incoming: readonly StoredRecord[],
  stored: ReadonlyMap<string, StoredRecord>,
): Promise<number[]> {
  const pages = [...new Set(incoming.map(pageOf))];
  const seen = new Map(
    await Promise.all(pages.map(async (page) => [page, await readSeen(transaction, page)] as const)),
  );
  for (const record of incoming) {
    const [key, ofPage] = [keyOf(record), seen.get(pageOf(record))];
    if (ofPage && stored.get(key)?.change === record.change) ofPage[key] = record.change;
  }
  await Promise.all([...seen].map(([page, ofPage]) => writeSeen(transaction, page, ofPage)));

  const settled = new Set(pages);
  for (const [key, record] of stored) {
    const page = pageOf(record);
    if (seen.get(page)?.[key] !== record.change) settled.delete(page);
  }
  return [...settled];
}
