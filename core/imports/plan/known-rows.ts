import type { Transaction } from '../../ledger/transaction';
import type { Edit } from '../../records/record';
import { linkedIds, marksOf, type RowMarks } from './row-ids';

export interface KnownRow {
  readonly id: string;
  readonly marks: RowMarks | null;
  /** As it is now, edits included. Null if the user deleted it. */
  readonly transaction: Transaction | null;
}

/** The rows that an import must not add again: those in the ledger, alone or in a transfer, and those deleted from it. */
export class KnownRows {
  private readonly byId = new Map<string, KnownRow>();
  private readonly byIdentity = new Map<string, KnownRow>();

  /** `mayReturn` picks the deleted transactions that count as never seen. */
  constructor(records: Iterable<Edit>, mayReturn: (id: string) => boolean) {
    const deleted: string[] = [];
    for (const { kind, id, data } of records) {
      if (kind !== 'transaction') continue;
      if (!data) deleted.push(id);
      else this.add(id, data);
    }
    for (const id of deleted.filter((each) => !mayReturn(each))) {
      for (const part of [id, ...(linkedIds(id) ?? [])]) {
        if (!this.byId.has(part) && !mayReturn(part)) this.put(part, null);
      }
    }
  }

  add(id: string, transaction: Transaction): void {
    this.put(id, transaction);
    const [withdrawal, deposit] = linkedIds(id) ?? [];
    if (withdrawal) this.put(withdrawal, transaction.linked?.withdrawal ?? transaction);
    if (deposit) this.put(deposit, transaction.linked?.deposit ?? transaction);
  }

  find(id: string): KnownRow | undefined {
    const known = this.byId.get(id) ?? this.byIdentity.get(marksOf(id)?.identity ?? '');
    // An exported transfer must not come in beside one of its own halves.
    return known ?? (linkedIds(id) ?? []).map((part) => this.byId.get(part)).find((half) => half?.transaction);
  }

  ofFormat(format: string): KnownRow[] {
    return [...this.byIdentity.values()].filter(({ marks }) => marks?.format === format);
  }

  private put(id: string, transaction: Transaction | null): void {
    const row = { id, marks: marksOf(id), transaction };
    this.byId.set(id, row);
    if (row.marks) this.byIdentity.set(row.marks.identity, row);
  }
}
