// What a format's reader sees, and what it says. Encodings, delimiters, and how numbers and dates are written have
// been settled for the whole file before it is called.
import type { Transaction } from '../ledger/transaction';

/** A column's name, matched without regard to case or padding; the first present of several names; or a position. */
export type Column = string | readonly string[] | number;

export interface Header {
  /** Trimmed, as written. */
  readonly names: readonly string[];
  /** Whether it has all of these. */
  has(...columns: Column[]): boolean;
}

/** Its methods throw a `RowError` that names the column and the value. */
export interface Row {
  readonly line: number;
  /** Trimmed. Empty for a column that the file lacks. */
  text(column: Column): string;
  untrimmed(column: Column): string;
  /** A decimal string, with a minus if it has one, or null for an empty cell. Currency signs and units are dropped. */
  number(column: Column): string | null;
  /** The same for a part of the column's cell, such as what is left when its ticker is cut off. */
  numberIn(text: string, column: Column): string | null;
  /** An ISO instant. Several columns are joined, for a date and a time. `zone` is for a row that names its own. */
  instant(columns: readonly Column[], zone?: string): string;
}

/** A transaction whose legs have only tickers, unless the file names the coin. Amounts are never negative. */
export type Draft = Pick<
  Transaction,
  'date' | 'type' | 'account' | 'toAccount' | 'in' | 'out' | 'fee' | 'value' | 'note'
>;

/** Every row must end up booked, skipped or refused. One that a format leaves out counts as not understood. */
export interface Sheet {
  readonly fileName: string;
  readonly header: Header;
  readonly rows: readonly Row[];
  /** Runs `work` on each row. A `RowError` refuses that row, and the rest go on. */
  each(work: (row: Row) => void): void;
  /** Runs `work` for rows that belong together. A `RowError` refuses them all. */
  together(rows: readonly Row[], work: () => void): void;
  /**
   * `rows` become `draft`. One row may be booked more than once. `key` is the service's own id for it, if it has one
   * that is unique and stays the same in every export; otherwise content and occurrence identify it.
   */
  book(rows: Row | readonly Row[], draft: Draft, key?: string): void;
  /** It changes no holding: cash, or a move within the service. */
  skip(rows: Row | readonly Row[], reason: string): void;
  /** Something about a booked row that the user should check. */
  warn(row: Row, message: string): void;
  /** As `warn`, for what may hold for thousands of rows: only the first gets the message. */
  warnOnce(row: Row, message: string): void;
  /** For a file that names no coin: the user's answer. Without one, reading stops and the user is asked. */
  askTicker(): string;
}

export interface JsonTable {
  readonly names: readonly string[];
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

export interface Format {
  readonly id: string;
  readonly name: string;
  /** The account that rows go to when they name none. Formats with the same one can describe the same trades. */
  readonly account: string;
  /** What a time with no offset means: UTC by the service's word, or the user's to say. */
  readonly zone: 'utc' | 'unknown';
  /** The zone, where the file's name or header gives it. */
  zoneOf?(fileName: string, header: Header): string | undefined;
  /** The columns from which the file's way of writing dates and numbers is decided. Absent ones are passed over. */
  readonly dateColumns: readonly Column[];
  readonly numberColumns: readonly Column[];
  /** How the service itself orders a date that could be read in several ways, such as 24-07-25 or 03.04.2024. */
  readonly ownDates?: { readonly pattern: RegExp; readonly order: 'ymd' | 'dmy' | 'mdy' };
  /** Its rows of one instant keep their order, and its keys are Satchel's own ids. */
  readonly isLedger?: boolean;
  /** For a JSON format: its records as a table, or undefined if the text is not its own. May throw a `FileError`. */
  tableOfJson?(text: string): JsonTable | undefined;
  recognises(header: Header): boolean;
  read(sheet: Sheet): void;
}
