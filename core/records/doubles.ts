// Devices that import apart may link rows differently, so merged records can hold a row twice: alone and in a transfer,
// or in two transfers. The book counts it once. Nothing is written to that end, since a sync may have delivered only
// part of another device's write.
import { halvesOf, rowsOf, transferOf } from '../imports/plan/linked-rows';
import { linkedIds } from '../imports/plan/row-ids';
import type { Transaction } from '../ledger/transaction';
import type { RecordData } from './record';
import { isSameData } from './same-data';

/** How a book's transactions differ from the stored ones. */
export interface Doubles {
  /** Every row that a stored transfer stands for. No other row can have a double. */
  readonly linkedRows: ReadonlySet<string>;
  /** Stored, but left out because a transfer stands for one of their rows. */
  readonly setAside: ReadonlyMap<string, Transaction>;
  /** Not stored, but counted: the other halves of transfers that were set aside. */
  readonly freed: ReadonlySet<string>;
  /** Those set aside that say something of their own, under their ids, for the user to take or let go. */
  readonly conflicts: ReadonlyMap<string, RecordData['conflict']>;
}

/** Turns the stored transactions into those that count, in place. */
export function takeOutDoubles(table: Map<string, Transaction>): Doubles {
  const links: [string, Transaction][] = [];
  table.forEach((transaction, id) => linkedIds(id) && links.push([id, transaction]));
  // Of two transfers that share a row, the lower id wins on every device.
  links.sort(([a], [b]) => (a < b ? -1 : 1));

  const linked = new Set<string>();
  const setAside = new Map<string, Transaction>();
  const conflicts = new Map<string, RecordData['conflict']>();
  const takeOut = (id: string, original: Transaction | null | undefined): void => {
    const data = table.get(id);
    if (!data) return;
    table.delete(id);
    setAside.set(id, data);
    if (!original || !readsAlike(data, original)) conflicts.set(id, { lost: { kind: 'transaction', id, data } });
  };
  for (const [id, { linked: halves }] of links) {
    const rows = rowsOf(id);
    if (rows.some((row) => linked.has(row))) {
      takeOut(id, halves && transferOf(halves.withdrawal, halves.deposit));
      continue;
    }
    for (const [side, row] of rows.entries()) {
      linked.add(row);
      takeOut(row, side === 0 ? halves?.withdrawal : halves?.deposit);
    }
  }

  const freed = new Set<string>();
  for (const [row, half] of [...setAside].flatMap(([id, transfer]) => [...halvesOf(id, transfer)])) {
    if (linked.has(row) || table.has(row)) continue;
    table.set(row, half);
    freed.add(row);
  }
  return { linkedRows: new Set(links.flatMap(([id]) => rowsOf(id))), setAside, freed, conflicts };
}

/** Whether writing or deleting this transaction may change which ones count. */
export function bearsOnDoubles(id: string, { linkedRows }: Doubles): boolean {
  return linkedRows.has(id) || linkedIds(id) !== null;
}

/** Turns a book's transactions back into the stored ones, in place. */
export function putBackDoubles(table: Map<string, Transaction>, { setAside, freed }: Doubles): void {
  for (const id of freed) table.delete(id);
  for (const [id, transaction] of setAside) table.set(id, transaction);
}

/** Which import brought a row, and its place in that file, are not the user's words. */
function readsAlike(a: Transaction, b: Transaction): boolean {
  return isSameData({ ...a, import: null, sequence: 0 }, { ...b, import: null, sequence: 0 });
}
