import { halvesOf, rowsOf } from '../imports/plan/linked-rows';
import { strikeFromUndone } from '../imports/plan/undone';
import type { Transaction } from '../ledger/transaction';
import type { Book } from './book';
import { putBackDoubles } from './doubles';
import type { Edit } from './record';

/**
 * Edits are planned on what the book shows. This adds what they mean for the records that it does not show, so that a
 * deleted row has no double to come back as.
 */
export function completeEdits(book: Book, planned: readonly Edit[]): Edit[] {
  const { setAside, conflicts } = book.doubles;
  const isDismissal = ({ kind, id }: Edit): boolean => kind === 'conflict' && conflicts.has(id);
  const written = new Map(planned.flatMap((edit) => (edit.kind === 'transaction' ? [[edit.id, edit.data]] : [])));
  const saved = [...written.keys()].filter((id) => written.get(id));
  const deleted = [...written.keys()].filter((id) => !written.get(id) && book.transaction.has(id));
  const kept = new Set(saved.flatMap(rowsOf));
  const gone = new Set(deleted.flatMap(rowsOf).filter((row) => !kept.has(row)));

  const dropped = [
    ...planned.filter(isDismissal).map(({ id }) => id),
    ...[...setAside.keys()].filter((id) => rowsOf(id).some((row) => gone.has(row))),
    ...rivalsOf(book, saved, written),
  ].filter((id) => !written.has(id));

  // The halves of a deleted transfer get tombstones too, which outrank another device's import of them.
  const added = new Map<string, Transaction | null>([...gone, ...dropped].map((id) => [id, null]));
  for (const [row, half] of orphansOf(book, new Set(dropped))) {
    if (!gone.has(row) && !kept.has(row)) added.set(row, half);
  }
  const isUndoOrImport = planned.some(({ kind }) => kind === 'import');
  return [
    ...planned.filter((edit) => !isDismissal(edit)),
    ...[...added].flatMap(([id, data]): Edit[] => (written.has(id) ? [] : [{ kind: 'transaction', id, data }])),
    // A list from another device may name a row that is here. Deleting it is still for good.
    ...(isUndoOrImport || gone.size === 0 ? [] : strikeFromUndone(book, new Set([...deleted, ...gone]))),
  ];
}

/** The transfers that would hide a transaction which the user brings back. */
function rivalsOf(book: Book, saved: readonly string[], written: ReadonlyMap<string, unknown>): string[] {
  const returning = new Set(saved.filter((id) => !book.transaction.has(id)).flatMap(rowsOf));
  const isRival = (id: string): boolean =>
    !returning.has(id) && !written.has(id) && rowsOf(id).some((row) => returning.has(row));
  const isLinked = [...returning].some((row) => book.doubles.linkedRows.has(row));
  const shown = isLinked ? [...book.transaction.keys()].filter(isRival) : [];
  return shown.length > 0 ? [...shown, ...[...book.doubles.setAside.keys()].filter(isRival)] : [];
}

/** The halves that no record would hold once these transfers are gone. */
function orphansOf(book: Book, dropped: ReadonlySet<string>): Map<string, Transaction> {
  if (dropped.size === 0) return new Map();
  const stored = new Map(book.transaction);
  putBackDoubles(stored, book.doubles);
  const halves = new Map([...stored].flatMap(([id, transfer]) => (dropped.has(id) ? [...halvesOf(id, transfer)] : [])));
  for (const id of stored.keys()) if (!dropped.has(id)) for (const row of rowsOf(id)) halves.delete(row);
  return halves;
}
