import type { Transaction } from '../ledger/transaction';

export interface ReadRow {
  readonly line: number;
  /** Set where the file has ids of ours. */
  readonly id: string | undefined;
  /** Its `sequence` is its place in the file. */
  readonly transaction: Transaction;
}

export interface LineMessage {
  readonly line: number;
  readonly message: string;
}

/** What a reader makes of a file, whatever its format. */
export interface FileReading {
  /** In file order. */
  readonly rows: readonly ReadRow[];
  /** The rows that were not understood. */
  readonly problems: readonly LineMessage[];
  /** Choices made for the user, who should hear of them. */
  readonly remarks: readonly LineMessage[];
}

/** The file as a whole cannot be read. */
export class FileError extends Error {}
