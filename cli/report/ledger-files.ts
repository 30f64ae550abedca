import type { ReadFile } from '@core/imports/file-result';
import { readFiles } from '@core/imports/read-files';
import type { Entry } from '@core/ledger/transaction';
import { LIMITS } from '@core/limits';
import { readFileSync, statSync } from 'node:fs';

export interface LedgerFiles {
  /** In ledger order. Each one's id says where it is written, such as "trades.csv, line 7". */
  readonly entries: readonly Entry[];
  readonly warnings: readonly string[];
}

const FILE_ERRORS = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'It may not be read.'],
]);

/** Reads the files as one ledger. A row that is not understood stops it, since every later figure might be wrong. */
export function readLedgerFiles(paths: readonly string[]): LedgerFiles {
  const entries: (Entry & { time: number })[] = [];
  const warnings: string[] = [];
  for (const path of paths) {
    const { transactions: rows, problems, warnings: remarks } = readFile(path);
    const prefix = `${path}, line `;
    if (problems[0]) {
      const more = problems.length > 1 ? ` (${problems.length} rows are not understood.)` : '';
      throw new Error(`${prefix}${problems[0].line}: ${problems[0].message}${more}`);
    }
    if (entries.length + rows.length > LIMITS.transactions)
      throw new Error(`The files have more than ${LIMITS.transactions.toLocaleString('en')} rows, which is the limit.`);
    for (const { line, message } of remarks) warnings.push(`${prefix}${line}: ${message}`);
    for (const {
      lines: [line],
      transaction,
    } of rows)
      entries.push({ id: prefix + line, transaction, time: Date.parse(transaction.date) });
  }
  // The sort is stable, so equal instants keep the order of the files and of their rows.
  return { entries: entries.sort((a, b) => a.time - b.time), warnings };
}

function readFile(path: string): ReadFile {
  try {
    if (statSync(path).size > LIMITS.fileBytes)
      throw new Error(`It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`);
    const [file] = readFiles([{ name: path, bytes: readFileSync(path) }]);
    if (file?.status === 'read') return file;
    throw new Error(file?.status === 'refused' ? file.reason : file?.question.message);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path}: ${FILE_ERRORS.get(code) ?? message}`, { cause: error });
  }
}
