import type { Transaction } from '../../ledger/transaction';
import type { Book } from '../../records/book';
import type { Edit } from '../../records/record';
import { halvesOf, rowsOf } from './linked-rows';
import { listAsUndone } from './undone';

/**
 * Removes all that an import brought, edited since or not. The other half of a transfer gets its own row back. A random
 * `mark` keeps the list of what went from overwriting that of another undo, here or on another device.
 */
export function undoImport(book: Book, importId: string, mark = ''): Edit[] {
  const removed = new Set<string>();
  const edits: Edit[] = [{ kind: 'import', id: importId, data: null }];
  for (const [id, transaction] of book.transaction) {
    const rows = rowsIn(book, id, transaction);
    if (!rows.some(([, row]) => row.import === importId)) continue;
    edits.push({ kind: 'transaction', id, data: null });
    // A half that stays is listed too, since the tombstone from another device's link may outrank it.
    for (const each of [id, ...rowsOf(id)]) removed.add(each);
    for (const [rowId, row] of rows.filter(([, each]) => each.import !== importId)) {
      edits.push({ kind: 'transaction', id: rowId, data: row });
    }
  }
  return [...edits, ...listAsUndone(importId + mark, [...removed])];
}

/** How many of each import's transactions the ledger still has. */
export function countByImport(book: Book): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [id, transaction] of book.transaction) {
    for (const [, { import: importId }] of rowsIn(book, id, transaction)) {
      if (importId) counts.set(importId, (counts.get(importId) ?? 0) + 1);
    }
  }
  return counts;
}

/** A half that is also stored alone belongs to the import that stored it, like the other rows of its file. */
function rowsIn({ doubles }: Book, id: string, transaction: Transaction): [string, Transaction][] {
  const { linked } = transaction;
  const halves = linked ? [...halvesOf(id, transaction)] : [];
  if (halves.length === 0) return [[id, transaction]];
  return halves.map(([row, half]) => {
    const alone = doubles.setAside.get(row);
    return [row, alone && doubles.conflicts.has(row) ? alone : { ...half, ...(alone && { import: alone.import }) }];
  });
}
