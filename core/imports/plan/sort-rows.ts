import type { Entry } from '../../ledger/transaction';
import type { KnownRow, KnownRows } from './known-rows';
import { formatMark, rowId } from './row-ids';
import { recogniseShifted } from './shifted-rows';
import type { Source } from './source';

/** In lines of the file. One that gave several transactions is new if any of them is. */
export interface LineCounts {
  readonly added: number;
  /** In the ledger, or in an earlier file of this import. */
  readonly present: number;
  /** Imported before, and deleted by the user. */
  readonly deleted: number;
}

export interface SortedRows {
  readonly entries: readonly Entry[];
  readonly counts: LineCounts;
  /** How many minutes later this file puts the rows that are here already. */
  readonly shift: number;
}

/** Tells a file's new rows from those that are `known`. */
export function sortRows(source: Source, known: KnownRows, importId: string): SortedRows {
  const ids = new Set<string>();
  const rows = source.rows.map((row) => {
    // A row that was copied in a spreadsheet repeats its id, and is still a row of its own.
    const id = row.id !== undefined && !ids.has(row.id) ? row.id : rowId(source.format, row);
    ids.add(id);
    return { id, lines: row.lines, transaction: row.transaction, hasOwnId: id === row.id, twin: known.find(id) };
  });

  const claimed = new Set(rows.map(({ twin }) => twin?.id));
  const { twins, shift } = recogniseShifted(
    rows.filter(({ twin, hasOwnId }) => !twin && !hasOwnId),
    known.ofFormat(formatMark(source.format)).filter(({ id }) => !claimed.has(id)),
  );
  for (const row of rows) row.twin ??= twins.get(row.id);

  // Where the ledger has some rows of an instant, the new ones take their places beside those.
  const offsets = new Map<string, number>();
  for (const { transaction, twin } of rows) {
    if (twin?.transaction) offsets.set(transaction.date, twin.transaction.sequence - transaction.sequence);
  }
  const entries = rows
    .filter(({ twin }) => !twin)
    .map(({ id, transaction }) => {
      const sequence = transaction.sequence + (offsets.get(transaction.date) ?? 0);
      return { id, transaction: { ...transaction, sequence, import: importId } };
    });
  return { entries, counts: countLines(rows), shift };
}

function countLines(rows: readonly { lines: readonly number[]; twin: KnownRow | undefined }[]): LineCounts {
  const counted = new Set<number>();
  const count = (fits: (twin: KnownRow | undefined) => boolean): number => {
    const before = counted.size;
    for (const { lines, twin } of rows) if (fits(twin)) for (const line of lines) counted.add(line);
    return counted.size - before;
  };
  return { added: count((twin) => !twin), present: count((twin) => !!twin?.transaction), deleted: count(() => true) };
}
