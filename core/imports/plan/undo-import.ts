import type { Transaction } from '../../ledger/transaction';
import type { Book } from '../../records/book';
import type { Edit } from '../../records/record';
import { linkedIds } from './row-ids';
import { listAsUndone } from './undone';

/** Removes all that an import brought, edited since or not. The other half of a transfer gets its own row back. */
export function undoImport(book: Book, importId: string): Edit[] {
  const removed: string[] = [];
  const edits: Edit[] = [{ kind: 'import', id: importId, data: null }];
  for (const [id, transaction] of book.transaction) {
    const halves = halvesOf(id, transaction);
    if (![transaction, ...halves.values()].some((each) => each.import === importId)) continue;
    edits.push({ kind: 'transaction', id, data: null });
    removed.push(id);
    for (const [halfId, half] of halves) {
      if (half.import === importId) removed.push(halfId);
      else if (!book.transaction.has(halfId)) edits.push({ kind: 'transaction', id: halfId, data: half });
    }
  }
  return [...edits, ...listAsUndone(importId, removed)];
}

/** How many of each import's transactions the ledger still has. */
export function countByImport(book: Book): Map<string, number> {
  const counts = new Map<string, number>();
  for (const transaction of book.transaction.values()) {
    const { linked } = transaction;
    for (const { import: id } of linked ? [linked.withdrawal, linked.deposit] : [transaction]) {
      if (id) counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  }
  return counts;
}

function halvesOf(id: string, { linked, out }: Transaction): Map<string, Transaction> {
  const ids = linkedIds(id);
  if (!ids || !linked) return new Map();
  const was = linked.withdrawal.out?.coin;
  // The holding may have been pointed at another coin since.
  const current = (half: Transaction): Transaction => {
    const moved = { ...half };
    for (const side of ['in', 'out', 'fee'] as const) {
      const leg = half[side];
      if (leg && out && leg.coin === was && out.coin !== was) moved[side] = { ...out, amount: leg.amount };
    }
    return moved;
  };
  return new Map([
    [ids[0], current(linked.withdrawal)],
    [ids[1], current(linked.deposit)],
  ]);
}
