import type { Format } from '../format';
import { forEachCsvRow, isFilled, type TableRow } from './csv-rows';
import { TableHeader } from './header';
import { checkRowCount } from './table-size';

export { checkRowCount };

export const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for among this many rows, in this much text. */
const [FIRST_ROWS, FIRST_CHARACTERS] = [40, 32_000];

export interface Recognised {
  readonly format: Format;
  readonly header: TableHeader;
  readonly line: number;
  /** The empty columns to the left of the table. */
  readonly margin: number;
}

export function recognise(rows: readonly TableRow[], formats: readonly Format[]): Recognised | undefined {
  for (const { cells, line } of rows.slice(0, FIRST_ROWS)) {
    const margin = cells.findIndex(isFilled);
    const header = new TableHeader(cells.slice(margin));
    const format = formats.find((candidate) => candidate.recognises(header));
    if (format) return { format, header, line, margin };
  }
  return undefined;
}

export function rowsBelow(rows: readonly TableRow[], { line, margin }: Recognised): TableRow[] {
  const below = rows.filter((row) => row.line > line);
  return margin === 0 ? below : below.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
}

export function firstRows(text: string, delimiter: string): TableRow[] {
  const rows: TableRow[] = [];
  forEachCsvRow(text.slice(0, FIRST_CHARACTERS), delimiter, (row) => rows.push(row));
  return rows.slice(0, FIRST_ROWS);
}

export function recogniseText(
  text: string,
  formats: readonly Format[],
): (Recognised & { delimiter: string }) | undefined {
  for (const delimiter of DELIMITERS) {
    const found = recognise(firstRows(text, delimiter), formats);
    if (found) return { ...found, delimiter };
  }
  return undefined;
}

export function allRows(pieces: Iterable<string>, delimiter: string, onProgress?: (share: number) => void): TableRow[] {
  const rows: TableRow[] = [];
  let line = 1;
  for (const piece of pieces) {
    const keep = (row: TableRow, end: number): void => {
      checkRowCount(rows.push(row));
      if (rows.length % 5_000 === 0) onProgress?.(end / piece.length);
    };
    line = forEachCsvRow(piece, delimiter, keep, line);
  }
  return rows;
}
