import { BOOKKEEPING, applyEdit, keyOf, type Edit, type StoredRecord } from './record';
import { isSameData } from './same-data';

export interface Written {
  readonly records: readonly StoredRecord[];
  /** The edit that takes back each of `records`, in the same order. */
  readonly undo: readonly Edit[];
}

/** Takes a write back. What another device or tab has made of a record since is kept, as a conflict to review. */
export function planUndo(
  stored: ReadonlyMap<string, StoredRecord>,
  { records, undo }: Written,
  newChange: () => string,
): StoredRecord[] {
  const written = new Map(records.map((record) => [keyOf(record), record.data]));
  return undo.flatMap((edit) => {
    const current = stored.get(keyOf(edit));
    const restored = applyEdit(current, edit, newChange());
    if (!current || BOOKKEEPING.includes(edit.kind)) return restored;
    // Versions would not do: undoing a later change brings the same data back under a new one.
    if ([written.get(keyOf(edit)), edit.data].some((data) => isSameData(data, current.data))) return restored;

    const [lost, change] = [{ kind: current.kind, id: current.id, data: current.data }, newChange()];
    return [restored, applyEdit(undefined, { kind: 'conflict', id: change, data: { lost } }, change)];
  });
}
