import type { Transaction } from '../ledger/transaction';

/** What each kind of record holds. A setting's id is its name, and a record about a coin has the coin's id. */
export interface RecordData {
  transaction: Transaction;
  /** Choices for one holding. */
  holding: { showIn?: string };
  /** The name of a coin, kept so that it never depends on the market list. */
  coin: { symbol: string; name: string };
  /** A price that the user set, which stands in for the market's. */
  price: { amount: string; currency: string; at: string };
  /** A coin on the watchlist. */
  watch: { symbol: string; name: string };
  setting: { value: string };
  /** One import, under the id that its transactions carry. */
  import: { at: string; files: string[] };
  /** Transactions that went when an import was undone, and that importing their file again brings back. */
  undone: { ids: string[] };
  /** The losing side of two edits that were made apart, until the user takes it or lets it go. */
  conflict: { lost: { kind: string; id: string; data: object | null } };
}
export type RecordKind = keyof RecordData;

/** Kinds that the app writes for itself, where the user has no choice to make. */
export const BOOKKEEPING: readonly RecordKind[] = ['conflict', 'import', 'undone'];

/** The new content of one record. Null deletes it. */
export type Edit = { [Kind in RecordKind]: { kind: Kind; id: string; data: RecordData[Kind] | null } }[RecordKind];

export interface Version {
  /** How many times the record was written. */
  counter: number;
  /** A random id of this write. */
  change: string;
  /** The write that this one replaced, which tells a later edit from a conflict. */
  replaces: string | null;
  /** The starts of the change ids before that one, latest first, since a copy can be many writes behind. */
  earlier?: string[];
}

const EARLIER = { kept: 32, length: 8 };

/** A deleted record stays as a tombstone with null data, so that an older copy cannot bring it back. */
export type StoredRecord = Edit & Version;

export function keyOf({ kind, id }: Edit): string {
  return `${kind}/${id}`;
}

export function applyEdit(current: StoredRecord | undefined, edit: Edit, change: string): StoredRecord {
  const record = {
    ...current,
    ...edit,
    counter: (current?.counter ?? 0) + 1,
    change,
    replaces: current?.change ?? null,
  };
  if (!current?.replaces) return record;
  const earlier = [current.replaces.slice(0, EARLIER.length), ...(current.earlier ?? [])];
  return { ...record, earlier: earlier.slice(0, EARLIER.kept) };
}

/** Whether `later` was written by someone who had seen `older`. False also when that is too long ago to tell. */
export function descendsFrom(later: Version, older: Version): boolean {
  return later.replaces === older.change || (later.earlier ?? []).includes(older.change.slice(0, EARLIER.length));
}

/** The edit that takes `edit` back. */
export function undoOf(current: StoredRecord | undefined, edit: Edit): Edit {
  return { kind: edit.kind, id: edit.id, data: current?.data ?? null } as Edit;
}

/** No clock decides between two copies of a record, so every device picks the same one. */
export function supersedes(candidate: Version, current: Version | undefined): boolean {
  if (!current) return true;
  return candidate.counter === current.counter
    ? candidate.change > current.change
    : candidate.counter > current.counter;
}
