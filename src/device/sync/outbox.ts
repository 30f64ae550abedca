// The outbox is whatever a device holds that it has not seen in the log. For each page it keeps the change ids that it
// has seen there, so no writer of records, an older build included, can forget to queue one.
import { keyOf, type StoredRecord } from '@core/records/record';
import { isSendable } from '@core/sync/batch';
import { pagesChanged, readPages, readStamps, type Reading, type Stamps, type Writing } from '../record-pages';

/** Change ids, by the record's key. */
export type Seen = Record<string, string>;

export interface Unsent {
  readonly records: StoredRecord[];
  readonly hasMore: boolean;
}

const PREFIX = 'sync/seen/';
const ALL_PAGES = (): IDBKeyRange => IDBKeyRange.bound(PREFIX, `${PREFIX}~`);

export async function readSeen(transaction: Reading, page: number): Promise<Seen> {
  const text = (await transaction.objectStore('device').get(PREFIX + page)) as string | undefined;
  return JSON.parse(text ?? '{}') as Seen;
}

export async function writeSeen(transaction: Writing, page: number, seen: Seen): Promise<void> {
  await transaction.objectStore('device').put(JSON.stringify(seen), PREFIX + page);
}

/** Puts every record back in the outbox. */
export function forgetSeen(transaction: Writing): Promise<void> {
  return transaction.objectStore('device').delete(ALL_PAGES());
}

export async function countSeen(transaction: Reading): Promise<number> {
  const texts = (await transaction.objectStore('device').getAll(ALL_PAGES())) as string[];
  return texts.reduce((count, text) => count + Object.keys(JSON.parse(text) as Seen).length, 0);
}

/** About `characters` of JSON. It passes over the keys in `heldBack`, and adds those that it finds unfit to send. */
export async function readUnsent(
  transaction: Reading,
  sent: Stamps,
  characters: number,
  heldBack: Set<string>,
): Promise<Unsent> {
  const records: StoredRecord[] = [];
  let room = characters;
  for (const page of pagesChanged(await readStamps(transaction), sent)) {
    const seen = await readSeen(transaction, page);
    for (const record of await readPages(transaction, [page])) {
      const key = keyOf(record);
      if (seen[key] === record.change || heldBack.has(key)) continue;
      if (room <= 0) return { records, hasMore: true };
      const json = JSON.stringify(record);
      if (isSendable(record, json)) {
        records.push(record);
        room -= json.length;
      } else heldBack.add(key);
    }
  }
  return { records, hasMore: false };
}
