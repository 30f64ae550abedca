import { rowsOf } from '../imports/plan/linked-rows';
import type { Book } from '../records/book';
import { keyOf, type Edit } from '../records/record';
import { faultIn } from '../records/record-schema';

export interface Conflict {
  readonly id: string;
  /** The version that lost. Null when it is not a sound record, and can only be let go. */
  readonly lost: Edit | null;
}

/** In the same order on every device, with the conflicts of one record next to each other. */
export function conflictsIn({ conflict }: Pick<Book, 'conflict'>): Conflict[] {
  return [...conflict]
    .map(([id, { lost }]) => ({ id, lost, place: `${lost.kind}/${lost.id}/${id}` }))
    .sort((a, b) => (a.place < b.place ? -1 : 1))
    .map(({ id, lost: { kind, id: lostId, data } }) => {
      const edit = { kind, id: lostId, data };
      const isSound = faultIn({ ...edit, counter: 1, change: 'none', replaces: null }) === null;
      return { id, lost: isSound ? (edit as Edit) : null };
    });
}

/** The transfer that counts in place of a transaction which the book does not show, since the two share an imported row. */
export function standInFor({ transaction }: Pick<Book, 'transaction'>, lost: Edit): Edit | null {
  if (lost.kind !== 'transaction' || !lost.data || transaction.has(lost.id)) return null;
  const rows = rowsOf(lost.id);
  for (const [id, data] of transaction) {
    if (!rows.includes(id) && rowsOf(id).some((row) => rows.includes(row))) return { kind: 'transaction', id, data };
  }
  return null;
}

/** A record can take only one version, so any further conflict of it stays to be decided. */
export function takeLost(conflicts: readonly Conflict[]): Edit[] {
  const byRecord = new Map<string, Edit[]>();
  for (const conflict of conflicts) {
    const { lost } = conflict;
    if (lost && !byRecord.has(keyOf(lost))) byRecord.set(keyOf(lost), [lost, ...keepCurrent([conflict])]);
  }
  return [...byRecord.values()].flat();
}

export function keepCurrent(conflicts: readonly Conflict[]): Edit[] {
  return conflicts.map(({ id }) => ({ kind: 'conflict', id, data: null }));
}
