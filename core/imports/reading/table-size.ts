// A file within the limit of bytes could still fill the memory with rows and cells that hold next to nothing.
import { LIMITS } from '../../limits';
import { FileError } from './stops';

/** An exchange can take several rows for one transaction. */
const MOST_ROWS = 4 * LIMITS.transactions;
const MOST_CELLS = 25 * MOST_ROWS;
const QUOTE = 0x22;

export function checkRowCount(count: number): void {
  if (count > MOST_ROWS) throw tooMany(MOST_ROWS, 'rows');
}

export function checkCellCount(count: number): void {
  if (count > MOST_CELLS) throw tooMany(MOST_CELLS, 'cells');
}

/** Counts before parsing, since one row alone could be too long for an array. */
export function checkDelimiters(text: string, delimiter: string): void {
  if (text.length <= MOST_CELLS) return;
  const mark = delimiter.charCodeAt(0);
  let count = 0;
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (code === mark && !isQuoted) count++;
  }
  checkCellCount(count);
}

function tooMany(limit: number, what: string): FileError {
  return new FileError(`It has more than ${limit.toLocaleString('en')} ${what}, which is the limit.`);
}
