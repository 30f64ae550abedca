import type { DateOrder } from '../file-result';
import { narrow } from './narrow';
import { fixedOffset } from './zones';

/** A time as a file gives it. */
export interface WrittenTime {
  /** The clock's reading in milliseconds, as if it were UTC, in whole seconds. */
  readonly wallTime: number;
  /** With its point, or empty. */
  readonly fraction: string;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | undefined;
  readonly lacksSeconds: boolean;
}

/** How nearly every service writes it. */
export const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:Z| UTC)?$/;
/** Three numbers that do not start with a whole year, so their order has to be settled. */
export const SHORT_DATE = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)\.?/;

const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d)(?=$|[T ]))/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?(\p{L}{3,10})\.?[- /,]*(\d{4}|\d\d)(?![\d:])/u;
const NAME_THEN_DAY = /^(\p{L}{3,10})\.?[- ](\d\d?)(?:st|nd|rd|th)?[-, ]+(\d{4}|\d\d)(?![\d:])/u;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const CLOCK =
  /^(?:(?:T|,? (?:at )?)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?(?: ?([ap])\.?m\.?)?)? ?([^(]*?)(?: \(.*\))?$/i;
/** English first, then where German, French, Spanish, Italian, Dutch and Portuguese differ. */
const MONTHS = 'jan|ene|gen feb|f[eé]v mar|mär|mrz|mrt|maa apr|a[vb]r may|mai|mag|mei jun|juin|giu jul|juil|lug'
  .concat(' aug|ago|ao[uû] sep|set oct|okt|ott|out nov dec|dez|dic|déc')
  .split(' ')
  .map((starts) => new RegExp(`^(?:${starts})`, 'i'));

const DAY = 86_400_000;
/** Day 0 of a spreadsheet's dates. */
const SERIAL_START = Date.UTC(1899, 11, 30);

/** Undefined if the text is no time, or one that does not exist, such as 30 February. */
export function readTime(cell: string, order: DateOrder): WrittenTime | undefined {
  if (ISO_TIME.test(cell)) {
    const day = dayOf(pair(cell, 0) * 100 + pair(cell, 2), pair(cell, 5), pair(cell, 8));
    const wallTime = day + clockOf(pair(cell, 11), pair(cell, 14), pair(cell, 17));
    const offset = cell.length > 19 ? 0 : undefined;
    return Number.isNaN(wallTime) ? undefined : { wallTime, fraction: '', offset, lacksSeconds: false };
  }
  if (cell.length > 80) return undefined;
  const text = bare(cell);
  const date = dateAtStart(text, order);
  if (!date) return countedTime(text);

  const [matched, hours, minutes, seconds, digits = '', half, zone] = CLOCK.exec(text.slice(date.length)) ?? [];
  const offset = zone ? fixedOffset(zone) : undefined;
  if (matched === undefined || (zone && offset === undefined) || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours ?? 0);
  const wallTime = date.day + clockOf(hour, Number(minutes ?? 0), Number(seconds ?? 0));
  if (Number.isNaN(wallTime)) return undefined;
  return { wallTime, fraction: fractionOf(digits), offset, lacksSeconds: hours !== undefined && !seconds };
}

/** Without what may stand before the date. */
export function bare(cell: string): string {
  return narrow(cell).replace(/\s+/g, ' ').replace(/^'/, '').replace(WEEKDAY, '');
}

interface Day {
  readonly day: number;
  /** Of its text. */
  readonly length: number;
}

function dateAtStart(text: string, order: DateOrder): Day | undefined {
  const found = (match: RegExpExecArray, year = '', month: string | number = '', day = ''): Day => ({
    day: dayOf(year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : +year, +month, +day),
    length: match[0].length,
  });
  const monthOf = (name = ''): number => MONTHS.findIndex((month) => month.test(name)) + 1;
  let match = YEAR_FIRST.exec(text);
  if (match) return found(match, match[1], match[2] ?? match[4], match[3] ?? match[5]);
  if ((match = SHORT_DATE.exec(text))) {
    const [, first, , second, third] = match;
    if (order === 'ymd') return found(match, first, second, third);
    return order === 'dmy' ? found(match, third, second, first) : found(match, third, first, second);
  }
  if ((match = DAY_THEN_NAME.exec(text))) return found(match, match[3], monthOf(match[2]), match[1]);
  if ((match = NAME_THEN_DAY.exec(text))) return found(match, match[3], monthOf(match[1]), match[2]);
  return undefined;
}

/** Unix time in seconds or milliseconds, or a spreadsheet's count of days. */
function countedTime(text: string): WrittenTime | undefined {
  const [, seconds, milliseconds, digits] = /^(1\d{9})(?:(\d{3})|[.,](\d{1,9}))?$/.exec(text) ?? [];
  if (seconds) {
    const fraction = fractionOf(milliseconds ?? digits ?? '');
    return { wallTime: Number(seconds) * 1000, fraction, offset: 0, lacksSeconds: false };
  }
  if (!/^[345]\d{4}(?:[.,]\d+)?$/.test(text)) return undefined;
  const wallTime = SERIAL_START + Math.round(Number(text.replace(',', '.')) * 86_400) * 1000;
  return { wallTime, fraction: '', offset: undefined, lacksSeconds: false };
}

function fractionOf(digits: string): string {
  return Number(digits) === 0 ? '' : `.${digits.replace(/0+$/, '').padEnd(3, '0')}`;
}

function pair(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

/** NaN for a day that does not exist. */
function dayOf(year: number, month: number, day: number): number {
  if (year < 1900 || year > 2999 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : NaN;
}

function clockOf(hours: number, minutes: number, seconds: number): number {
  return hours > 23 || minutes > 59 || seconds > 59 ? NaN : ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0'));

/** Writes instants as they are stored. It keeps the last day, since rows come in order and `toISOString` is slow. */
export class InstantWriter {
  private day = NaN;
  private date = '';

  write(time: number, fraction: string): string {
    const day = Math.floor(time / DAY);
    if (day !== this.day) [this.day, this.date] = [day, new Date(time).toISOString().slice(0, 11)];
    const seconds = (time - day * DAY) / 1000;
    const [hour, minute] = [TWO_DIGITS[Math.floor(seconds / 3600)], TWO_DIGITS[Math.floor(seconds / 60) % 60]];
    return `${this.date}${hour}:${minute}:${TWO_DIGITS[seconds % 60]}${fraction}Z`;
  }
}
