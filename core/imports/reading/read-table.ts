import { LIMITS } from '../../limits';
import { quoted } from '../cells';
import type { DecimalMark, FileChoices, LineMessage, ReadFile, Warning } from '../file-result';
import type { Column, Format } from '../format';
import { Bookings } from './bookings';
import { CellReader } from './cell-reader';
import type { TableRow } from './csv-rows';
import { settleDateOrder } from './date-order';
import type { TableHeader } from './header';
import { identify } from './identities';
import { inTimeOrder } from './ledger-order';
import { hasPointsOnlyInMoney, settleDecimalMark, type CellScan } from './numbers';
import { FileError } from './stops';
import { TableSheet } from './table-sheet';
import { Tickers } from './tickers';
import { zoneNamed } from './zones';

export interface Table {
  readonly header: TableHeader;
  /** Those below the header. */
  readonly rows: readonly TableRow[];
  /** What a number such as 1.234 means when no other shows it. */
  readonly usualMark: DecimalMark | undefined;
}

export interface Job {
  readonly name: string;
  readonly choices: FileChoices;
  /** Unlike the one in `choices`, it gives way to a zone that the file names. */
  readonly fallbackZone: string | undefined;
  readonly needsIdentities: boolean;
  readonly onProgress: (fraction: number) => void;
}

/** Settles how the table writes numbers, dates and times, and then lets its format read it. */
export function readTable(table: Table, format: Format, job: Job): ReadFile {
  const { name, choices, onProgress } = job;
  const { header } = table;
  const fileName = name.replace(/^.*[/\\]/, '');
  const numbers = scanOf(table, format.numberColumns);
  const isMixed = hasPointsOnlyInMoney(numbers);
  const mark = choices.decimalMark ?? (isMixed ? ',' : settleDecimalMark(numbers, table.usualMark));
  const dates: ReturnType<typeof settleDateOrder> = choices.dateOrder
    ? { order: choices.dateOrder }
    : settleDateOrder(scanOf(table, format.dateColumns), format.ownDates);
  const isZoneOpen = format.zone === 'unknown';
  const stated = format.zoneOf?.(fileName, header);
  const zoneName = isZoneOpen ? (choices.zone ?? stated ?? job.fallbackZone) : (stated ?? 'UTC');
  const zone = zoneNamed(zoneName ?? 'UTC');
  if (!zone) throw new FileError(`${quoted(zoneName ?? '')} is not a time zone such as Europe/Berlin or +02:00.`);

  const account = (choices.account?.trim() ?? format.account).slice(0, LIMITS.nameLength);
  const reader = new CellReader(header, mark, isMixed, dates.order, zone);
  const tickers = new Tickers(choices.coins ?? {});
  const bookings = new Bookings(tickers, account);
  const sheet = new TableSheet(table.rows, { fileName, reader, bookings, ticker: choices.ticker, onProgress });
  format.read(sheet);

  const ordered = format.isLedger ? bookings.all.sort((a, b) => a.time - b.time) : inTimeOrder(bookings.all);
  if (!format.isLedger) ordered.forEach(({ transaction }, index) => (transaction.sequence = index));
  const canChange = isZoneOpen && reader.hasLocalTimes;
  const warnings = [dates.warning, reader.shortened, secondsWarning(reader, format), ...tickers.warnings];
  return {
    status: 'read',
    name,
    format: { id: format.id, name: format.name, account: format.account },
    account,
    transactions: job.needsIdentities
      ? identify(ordered, format)
      : ordered.map(({ transaction, rows, key }) => ({
          transaction,
          lines: rows.map(({ line }) => line),
          identity: '',
          hasKey: false,
          content: '',
          id: format.isLedger ? key : undefined,
        })),
    ...outcomesOf(sheet),
    warnings: [...warnings.filter((warning) => warning !== undefined), ...sheet.warnings],
    zone: { name: zoneName ?? 'UTC', canChange, isAssumed: canChange && zoneName === undefined },
    tickers: tickers.used,
  };
}

function scanOf({ header, rows }: Table, columns: readonly Column[]): CellScan {
  const places = columns.map((column) => header.indexOf(column)).filter((place) => place >= 0);
  return (visit) => {
    for (const { cells, line } of rows) {
      for (const place of places) {
        const text = cells[place]?.trim();
        if (text && !visit(text, line)) return;
      }
    }
  };
}

function outcomesOf({ allRows }: TableSheet): Pick<ReadFile, 'rowCount' | 'bookedRows' | 'skipped' | 'problems'> {
  const skipped: LineMessage[] = [];
  const problems: LineMessage[] = [];
  for (const { outcome, line, reason } of allRows) {
    if (outcome === 'skipped') skipped.push({ line, message: reason });
    else if (outcome !== 'booked') problems.push({ line, message: reason || 'This kind of row is not known.' });
  }
  const rowCount = allRows.length;
  return { rowCount, bookedRows: rowCount - skipped.length - problems.length, skipped, problems };
}

/** People leave out seconds in tables of their own, and a service that spells out the month never had them. */
function secondsWarning({ withoutSeconds }: CellReader, format: Format): Warning | undefined {
  if (!withoutSeconds || /^\p{L}/u.test(withoutSeconds.text)) return undefined;
  if (!format.account && /^\d{4}-/.test(withoutSeconds.text)) return undefined;
  const message = `Times such as ${withoutSeconds.text} have no seconds, which a spreadsheet may have dropped. Rows of one minute may be out of order.`;
  return { line: withoutSeconds.line, message };
}
