// What `readFiles` takes and gives. All of it is plain data, so it can cross to a worker and back.
import type { Transaction } from '../ledger/transaction';
import type { Mapping, MappingOffer } from './mapping/mapping';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DecimalMark = '.' | ',';

/** What the user has said about a file. */
export interface FileChoices {
  /** For times that name none: `Europe/Berlin`, `UTC` or `+07:00`. */
  readonly zone?: string;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  /** For text that is not Unicode, such as `windows-1251`. */
  readonly encoding?: string;
  /** Coin ids, by ticker in capitals. */
  readonly coins?: Readonly<Record<string, string>>;
  /** The coin of a file that names none. */
  readonly ticker?: string;
  /** For rows that name none. */
  readonly account?: string;
  /** For a table of no known format. */
  readonly mapping?: Mapping;
}

export interface Choices {
  /** By the `name` of the file's result. */
  readonly files?: Readonly<Record<string, FileChoices>>;
  /** For every file, where it and `files` leave the matter open. */
  readonly all?: FileChoices;
  /** Mappings confirmed before, by header signature. */
  readonly mappings?: Readonly<Record<string, Mapping>>;
  /** The instant given to rows of a list that has no dates. */
  readonly now?: string;
}

export interface LineMessage {
  readonly line: number;
  readonly message: string;
}

export interface Warning {
  /** Absent when it is about the whole file. */
  readonly line?: number;
  readonly message: string;
  /** The choice that would change it. */
  readonly choice?: keyof FileChoices;
}

export interface ReadTransaction {
  /** Its `sequence` is its place in `ReadFile.transactions`, or in the file for a ledger CSV. */
  readonly transaction: Transaction;
  /** One row can be part of several transactions. */
  readonly lines: readonly number[];
  /** Unique in its file, and the same in any other that has the row, whatever the choices. It can be long. */
  readonly identity: string;
  /** Whether `identity` is from an id in the file, and not from `content` and its occurrence. */
  readonly hasKey: boolean;
  /** What the row says, as far as a spreadsheet keeps it: to the minute and to six digits. Identical rows share it. */
  readonly content: string;
  /** Satchel's own id, where a ledger CSV has it. */
  readonly id: string | undefined;
}

export interface TickerUse {
  /** In capitals. */
  readonly ticker: string;
  /** Null for fiat. `ticker:…` for a coin that is not identified. */
  readonly coin: string | null;
}

export interface ReadFile {
  readonly status: 'read';
  /** Unique among the results. A file in an archive is `archive.zip/file.csv`. */
  readonly name: string;
  /** `account` is the service's usual one, whatever was chosen. */
  readonly format: { readonly id: string; readonly name: string; readonly account: string };
  /** Where rows that name no account went. May be empty. */
  readonly account: string;
  /** In ledger order. */
  readonly transactions: readonly ReadTransaction[];
  /** `bookedRows` + `skipped.length` + `problems.length`. */
  readonly rowCount: number;
  readonly bookedRows: number;
  /** Rows that change no holding, with the reason. */
  readonly skipped: readonly LineMessage[];
  /** Rows that were not understood. */
  readonly problems: readonly LineMessage[];
  readonly warnings: readonly Warning[];
  /** `isAssumed`: neither the file, its service nor the user said so. */
  readonly zone: { readonly name: string; readonly canChange: boolean; readonly isAssumed: boolean };
  /** Those that the file gives no coin id for. */
  readonly tickers: readonly TickerUse[];
  /** For a mapped table, so that its mapping can be changed. */
  readonly mapping?: MappingOffer;
}

/** `kind` is the choice that settles it. `message` names the cause, with the line and the value. */
export type Question = { readonly message: string } & (
  | { readonly kind: 'dateOrder'; readonly example: string; readonly options: readonly Option<DateOrder>[] }
  | { readonly kind: 'decimalMark'; readonly example: string; readonly options: readonly Option<DecimalMark>[] }
  | { readonly kind: 'ticker' }
  | ({ readonly kind: 'mapping' } & MappingOffer)
);

export interface Option<Value> {
  readonly value: Value;
  /** What the example would then be: `2024-04-03`, or `1234`. */
  readonly reading: string;
}

export interface UnsettledFile {
  readonly status: 'question';
  readonly name: string;
  readonly question: Question;
}

export interface RefusedFile {
  readonly status: 'refused';
  readonly name: string;
  readonly reason: string;
}

export type FileResult = ReadFile | UnsettledFile | RefusedFile;
