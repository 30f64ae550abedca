import type { Transaction } from '../../ledger/transaction';

export interface SourceRow {
  /** The lines of the file that it was made from. */
  readonly lines: readonly number[];
  /** The same in every reading of the file, whatever zone, account and coins are chosen, and unique within it. */
  readonly identity: string;
  /** Whether `identity` is the service's own id for the row. */
  readonly hasKey: boolean;
  /** Set where the file has ids of ours. */
  readonly id?: string | undefined;
  readonly transaction: Transaction;
}

/** What the plan needs to know of a file that has been read. */
export interface Source {
  readonly name: string;
  /** The id of its format. */
  readonly format: string;
  readonly rows: readonly SourceRow[];
}
