import { LIMITS } from '../../limits';
import type { Choices, ReadFile } from '../file-result';
import type { Format } from '../format';
import { FORMATS } from '../formats/formats';
import { LEDGER_CSV } from '../ledger-csv';
import { mappedFormat } from '../mapping/mapped-format';
import { gapIn } from '../mapping/mapping';
import { offerFor, otherTable, otherTableOfText, type OtherTable } from '../mapping/other-table';
import type { TableRow } from './csv-rows';
import { decode, decodeInPieces } from './decode';
import { allRows, firstRows, recognise, recogniseText, rowsBelow } from './find-table';
import { TableHeader } from './header';
import { readTable, type Job } from './read-table';
import { FileError, Unsettled } from './stops';

const TABLE_FORMATS: readonly Format[] = [LEDGER_CSV, ...FORMATS.filter((format) => !format.tableOfJson)];

/** How much of a file's work is splitting it into cells. */
const SPLITTING = 0.3;

export function readRows(rows: readonly TableRow[], job: Job, choices: Choices): ReadFile {
  const found = recognise(rows, TABLE_FORMATS);
  if (found)
    return readTable({ header: found.header, rows: rowsBelow(rows, found), usualMark: '.' }, found.format, job);
  // A spreadsheet that expects another delimiter puts each line of a CSV into one cell.
  const isOneColumn = rows.slice(0, 40).every(({ cells }) => cells.length === 1);
  return isOneColumn ? readText(linesOf(rows), job, choices) : readOther(otherTable(rows, '.'), job, choices);
}

export function readBytes(bytes: Uint8Array, job: Job, choices: Choices): ReadFile {
  if (bytes.length > LIMITS.fileBytes) return readRows(allRows(decodeInPieces(bytes), ','), job, choices);
  const { text, warnings } = decode(bytes, job.choices.encoding);
  const file = readText(text, job, choices);
  return { ...file, warnings: [...warnings, ...file.warnings] };
}

function readText(text: string, job: Job, choices: Choices): ReadFile {
  if (!/[^\s,;]/.test(text)) throw new FileError('It is empty.');
  if (/^\s*(?:\{\s*["}]|\[\s*[[{\]])/.test(text)) return readJson(text, job);

  const found = recogniseText(text, TABLE_FORMATS);
  if (!found) {
    const wrapped = [';', ','].find((delimiter) => isWrappedExport(firstRows(text, delimiter)));
    return wrapped
      ? readText(linesOf(allRows([text], wrapped)), job, choices)
      : readOther(otherTableOfText(text), job, choices);
  }
  const { header, format, delimiter } = found;
  const rows = rowsBelow(
    allRows([text], delimiter, (share) => job.onProgress(share * SPLITTING)),
    found,
  );
  const onProgress = (fraction: number): void => job.onProgress(SPLITTING + fraction * (1 - SPLITTING));
  return readTable({ header, rows, usualMark: delimiter === ';' ? undefined : '.' }, format, { ...job, onProgress });
}

function isWrappedExport(rows: readonly TableRow[]): boolean {
  return rows.every(({ cells }) => cells.length === 1) && recogniseText(linesOf(rows), TABLE_FORMATS) !== undefined;
}

function linesOf(rows: readonly TableRow[]): string {
  const breaksBefore = (index: number, line: number): number => Math.min(100, line - (rows[index - 1]?.line ?? 1));
  return rows
    .map(({ cells, line }, index) => '\n'.repeat(Math.max(0, breaksBefore(index, line))) + cells.join())
    .join('');
}

function readJson(text: string, job: Job): ReadFile {
  for (const format of FORMATS) {
    const table = format.tableOfJson?.(text);
    if (!table) continue;
    const exact: Job = { ...job, choices: { ...job.choices, decimalMark: '.' } };
    return readTable({ header: new TableHeader(table.names), rows: table.rows, usualMark: '.' }, format, exact);
  }
  const isBackup = /"format"\s*:\s*"satchel/.test(text.slice(0, 200));
  throw new FileError(
    isBackup ? 'It is a Satchel backup. Restore it in Settings.' : 'It is JSON, but not an export from Ghostfolio.',
  );
}

function readOther(table: OtherTable, job: Job, { mappings = {}, now }: Choices): ReadFile {
  const { signature } = table;
  const chosen =
    job.choices.mapping ?? (signature && Object.hasOwn(mappings, signature) ? mappings[signature] : undefined);
  const offer = offerFor(table, chosen);
  const gap = chosen ? gapIn(chosen) : 'It is not a known export, so its columns have to be confirmed.';
  if (gap) throw new Unsettled({ kind: 'mapping', message: gap, ...offer });

  const file = readTable(table, mappedFormat(offer.mapping, now), job);
  const undated =
    offer.mapping.columns.date === undefined ? [{ message: 'It has no dates, so its rows are dated today.' }] : [];
  return { ...file, mapping: offer, warnings: [...undated, ...file.warnings] };
}
