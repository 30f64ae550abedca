import Papa from 'papaparse';
import { checkDelimiters, checkRowCount } from './table-size';

export interface TableRow {
  readonly cells: readonly string[];
  /** Where the row starts, from 1. A quoted cell may span several lines. */
  readonly line: number;
  /** A quote is never closed, or has text after it, so the cells are not to be trusted. */
  readonly hasBrokenQuotes?: boolean;
}

/** Hands over the rows that are not blank, and returns the line after the last. */
export function forEachCsvRow(
  file: string,
  delimiter: string,
  visit: (row: TableRow, end: number) => void,
  firstLine = 1,
): number {
  const text = tidy(file, delimiter);
  checkDelimiters(text, delimiter);
  let blanks = 0;
  let nextLine = firstLine;
  let nextBreak = text.indexOf('\n');

  Papa.parse<string[]>(text, {
    delimiter,
    // Splitting at \n also reads a file that mixes \n and \r\n, as one put together from two does.
    newline: '\n',
    // Its other mode splits the whole text into lines first, and is slower.
    fastMode: false,
    step: ({ data: cells, errors, meta }) => {
      const line = nextLine;
      for (; nextBreak >= 0 && nextBreak < meta.cursor; nextBreak = text.indexOf('\n', nextBreak + 1)) nextLine++;
      const last = cells[cells.length - 1];
      if (last?.endsWith('\r') && !text.endsWith('"\r\n', meta.cursor) && !text.endsWith('"\n', meta.cursor))
        cells[cells.length - 1] = last.slice(0, -1);
      if (cells.some(isFilled)) visit({ cells, line, hasBrokenQuotes: errors.length > 0 }, meta.cursor);
      else checkRowCount(++blanks);
    },
  });
  return nextLine;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

/** Mends what the parser would trip on: old Mac line endings, padding around quotes, and marks of start and end. */
function tidy(file: string, delimiter: string): string {
  let text = file.endsWith('\x1a') ? file.slice(0, -1) : file;
  while (text.startsWith('\ufeff')) text = text.slice(1);
  const isPadded = text.includes(' "') && new RegExp(`(?:^|[\\n${delimiter}]) +"`).test(text);
  if (isPadded || /\r(?!\n)/.test(text)) {
    // With no bound on the quotes in a cell, millions of them would overflow the stack.
    const quotedCellOrBreak = new RegExp(
      `(?<=^|[\\r\\n${delimiter}]) *((?:"[^"]*"){1,10000}) *|\\r\\r\\n|\\r\\n?`,
      'g',
    );
    text = text.replace(quotedCellOrBreak, (_, cell: string | undefined) => cell ?? '\n');
  }
  return text;
}
