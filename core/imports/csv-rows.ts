import Papa from 'papaparse';

export interface CsvRow {
  readonly cells: readonly string[];
  /** Where the row starts, from 1. A quoted cell may span several lines. */
  readonly line: number;
  /** A quote is never closed, or has text after it, so the cells are not to be trusted. */
  readonly hasBrokenQuotes: boolean;
}

/** Hands over the rows that are not blank, one at a time, so that a large file is never all in memory as cells. */
export function forEachCsvRow(file: string, visit: (row: CsvRow) => void): void {
  const text = file.startsWith('\ufeff') ? file.slice(1) : file;
  // Splitting at \n also reads a file that mixes \n and \r\n, as one put together from two does.
  const newline = text.includes('\n') ? '\n' : '\r';
  let nextLine = 1;
  let nextBreak = text.indexOf(newline);

  Papa.parse<string[]>(text, {
    delimiter: ',',
    newline,
    step: ({ data: cells, errors, meta }) => {
      const line = nextLine;
      for (; nextBreak >= 0 && nextBreak < meta.cursor; nextBreak = text.indexOf(newline, nextBreak + 1)) nextLine++;
      const last = cells.at(-1);
      const isQuoted = text.endsWith('"\r\n', meta.cursor) || text.endsWith('"\n', meta.cursor);
      if (last?.endsWith('\r') && !isQuoted) cells[cells.length - 1] = last.slice(0, -1);
      if (cells.some((cell) => cell.trim() !== '')) visit({ cells, line, hasBrokenQuotes: errors.length > 0 });
    },
  });
}
