import { RowError } from '../cells';
import type { Warning } from '../file-result';
import type { Draft, Row, Sheet } from '../format';
import type { Bookings } from './bookings';
import { SheetRow, type CellReader } from './cell-reader';
import { isFilled, type TableRow } from './csv-rows';
import type { TableHeader } from './header';
import { Unsettled } from './stops';

const ROWS_PER_REPORT = 5_000;

export interface SheetSetting {
  readonly fileName: string;
  readonly reader: CellReader;
  readonly bookings: Bookings;
  readonly ticker: string | undefined;
  readonly onProgress: (fraction: number) => void;
}

/** Hands a table to a format, and keeps track of what becomes of each row. */
export class TableSheet implements Sheet {
  readonly fileName: string;
  readonly header: TableHeader;
  /** Those that the format sees. */
  readonly rows: readonly SheetRow[];
  readonly allRows: readonly SheetRow[];
  readonly warnings: Warning[] = [];
  private readonly saidOnce = new Set<string>();

  constructor(
    table: readonly TableRow[],
    private readonly setting: SheetSetting,
  ) {
    this.fileName = setting.fileName;
    this.header = setting.reader.header;
    this.allRows = table.map((row) => this.admit(row));
    this.rows = this.allRows.filter(({ outcome }) => outcome === 'open');
  }

  each(work: (row: Row) => void): void {
    let done = 0;
    for (const row of this.rows) {
      const before = this.setting.bookings.count;
      try {
        work(row);
      } catch (error) {
        this.refuse([row], error, before);
      }
      if (++done % ROWS_PER_REPORT === 0) this.setting.onProgress(done / this.rows.length);
    }
  }

  together(rows: readonly Row[], work: () => void): void {
    const before = this.setting.bookings.count;
    try {
      work();
    } catch (error) {
      this.refuse(own(rows), error, before);
    }
  }

  book(rows: Row | readonly Row[], draft: Draft, key?: string): void {
    const booked = own(rows);
    this.setting.bookings.add(booked, draft, this.setting.reader.timeOf(draft.date), key);
    for (const row of booked) row.outcome = 'booked';
  }

  skip(rows: Row | readonly Row[], reason: string): void {
    for (const row of own(rows)) if (row.outcome === 'open') settle(row, 'skipped', reason);
  }

  warn({ line }: Row, message: string): void {
    this.warnings.push({ line, message });
  }

  warnOnce(row: Row, message: string): void {
    if (!this.saidOnce.has(message)) this.warn(row, message);
    this.saidOnce.add(message);
  }

  askTicker(): string {
    if (this.setting.ticker) return this.setting.ticker;
    throw new Unsettled({ kind: 'ticker', message: 'Neither the file nor its name says which coin it is about.' });
  }

  private admit({ cells, line, hasBrokenQuotes }: TableRow): SheetRow {
    const row = new SheetRow(line, cells, this.setting.reader);
    const width = this.header.names.length;
    if (hasBrokenQuotes) settle(row, 'refused', 'A quote is not closed, or has text after it.');
    else if (cells.length > width && cells.slice(width).some(isFilled))
      settle(row, 'refused', `It has ${cells.length} cells for ${width} columns. Put text with a comma in quotes.`);
    else if (this.header.isRepeatedBy(cells)) settle(row, 'skipped', 'The header again');
    return row;
  }

  /** What the failed work had booked is taken back, so that no row is half in. */
  private refuse(rows: readonly SheetRow[], error: unknown, bookedBefore: number): void {
    if (!(error instanceof RowError)) throw error;
    for (const row of [...this.setting.bookings.takeBack(bookedBefore), ...rows]) settle(row, 'refused', error.message);
  }
}

function settle(row: SheetRow, outcome: SheetRow['outcome'], reason: string): void {
  row.outcome = outcome;
  row.reason = reason;
}

/** A format only ever hands back rows that it was given. */
function own(rows: Row | readonly Row[]): readonly SheetRow[] {
  return rows instanceof SheetRow ? [rows] : (rows as readonly SheetRow[]);
}
