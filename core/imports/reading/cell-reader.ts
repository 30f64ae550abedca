import { quoted, RowError } from '../cells';
import type { DateOrder, DecimalMark, Warning } from '../file-result';
import type { Column, Row } from '../format';
import { InstantWriter, ISO_TIME, readTime } from './dates';
import type { TableHeader } from './header';
import { hasCurrencySign, readNumber, shortenedWarning } from './numbers';
import { zoneNamed, type Zone } from './zones';

/** What has been settled for a whole file, and what its cells turn out to show. */
export class CellReader {
  hasLocalTimes = false;
  lastDate = '';
  lastTime = NaN;
  shortened: Warning | undefined;
  /** The first time that has minutes but no seconds. */
  withoutSeconds: { text: string; line: number } | undefined;
  readonly instants = new InstantWriter();
  private readonly zones = new Map<string, Zone | undefined>();

  constructor(
    readonly header: TableHeader,
    readonly decimalMark: DecimalMark,
    readonly hasPointsInMoney: boolean,
    readonly dateOrder: DateOrder,
    readonly zone: Zone,
  ) {}

  /** Mostly the date just read, which need not be parsed again. */
  timeOf(date: string): number {
    return date === this.lastDate ? this.lastTime : Date.parse(date);
  }

  zoneNamed(name: string): Zone {
    if (!this.zones.has(name)) this.zones.set(name, zoneNamed(name));
    const zone = this.zones.get(name);
    if (!zone) throw new RowError(`${quoted(name)} is not a time zone.`);
    return zone;
  }
}

export class SheetRow implements Row {
  outcome: 'open' | 'booked' | 'skipped' | 'refused' = 'open';
  reason = '';
  /** The minute that `instant` last read, before any zone was assumed. */
  writtenMinute: number | undefined = undefined;

  constructor(
    readonly line: number,
    readonly cells: readonly string[],
    private readonly reader: CellReader,
  ) {}

  text(column: Column): string {
    return this.untrimmed(column).trim();
  }

  untrimmed(column: Column): string {
    const index = this.reader.header.indexOf(column);
    return index < 0 ? '' : (this.cells[index] ?? '');
  }

  number(column: Column): string | null {
    return this.numberIn(this.text(column), column);
  }

  numberIn(text: string, column: Column): string | null {
    if (text === '') return null;
    const { reader } = this;
    reader.shortened ??= shortenedWarning(text, this.line);
    const mark = reader.hasPointsInMoney && hasCurrencySign(text) ? '.' : reader.decimalMark;
    return readNumber(text, mark, reader.header.nameOf(column));
  }

  instant(columns: readonly Column[], zoneName?: string): string {
    const { reader } = this;
    const [first = 0] = columns;
    const text = columns.length === 1 ? this.text(first) : this.joined(columns);
    const time = readTime(text, reader.dateOrder);
    if (!time)
      throw new RowError(`${reader.header.nameOf(first)} ${quoted(text)} is not a date like 2025-06-15 14:30.`);
    const { wallTime, offset, fraction } = time;
    if (time.lacksSeconds && offset === undefined) reader.withoutSeconds ??= { text, line: this.line };

    const isLocal = offset === undefined && !zoneName;
    const zone = zoneName ? reader.zoneNamed(zoneName) : reader.zone;
    const instant = offset === undefined ? zone(wallTime) : wallTime - offset;
    if (isLocal) reader.hasLocalTimes = true;
    this.writtenMinute = Math.floor((isLocal ? wallTime : instant) / 60_000);
    const date =
      offset === 0 && text.length === 20 && ISO_TIME.test(text) && text[10] === 'T'
        ? text
        : reader.instants.write(instant, fraction);
    reader.lastDate = date;
    reader.lastTime = fraction ? instant + Number(fraction.slice(1, 4)) : instant;
    return date;
  }

  /** A spreadsheet may add midnight to a date that has its time in another column. */
  private joined(columns: readonly Column[]): string {
    const [date = '', ...rest] = columns.map((column) => this.text(column)).filter(Boolean);
    return rest.length === 0 ? date : `${date.replace(/[T ]0?0:00(?::00)?$/, '')} ${rest.join(' ')}`;
  }
}
