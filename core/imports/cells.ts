import { LIMITS } from '../limits';
import { Exact } from '../money/exact';

/** What is wrong with one row of a file. The reader adds the line. */
export class RowError extends Error {}

/** A cell's text for a message, cut short. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

const PLAIN_NUMBER = /^\d+(?:\.\d+)?$/;
const ANY_NUMBER = /^\+?(?=\.?\d)(\d*\.?\d*)(?:e([+-]?\d+))?$/i;

/** A number of 0 or more, with a point and perhaps an exponent, as a plain decimal string. */
export function readNumber(text: string, column: string): string {
  if (text.length > LIMITS.numberLength) throw new RowError(`${column} has over ${LIMITS.numberLength} characters.`);
  if (PLAIN_NUMBER.test(text)) return text;
  const [, digits, power = '0'] = ANY_NUMBER.exec(text) ?? [];
  if (!digits) {
    const cause = /^-[\d.]/.test(text) ? 'is negative; the column gives the direction' : 'is not a number like 1234.56';
    throw new RowError(`${column} ${quoted(text)} ${cause}.`);
  }
  const exponent = Number(power);
  if (Math.abs(exponent) > LIMITS.numberExponent)
    throw new RowError(`${column} has an exponent beyond ±${LIMITS.numberExponent}.`);
  const factor = exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}1` : `1${'0'.repeat(exponent)}`;
  return Exact.of(digits).times(Exact.of(factor)).toString();
}

const DATE = /(?:19|2\d)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const CLOCK = /(?:[01]\d|2[0-3]):[0-5]\d/.source;
const SECONDS = /:[0-5]\d(?:\.\d{1,9})?/.source;
const STORED_INSTANT = new RegExp(`^${DATE}T${CLOCK}${SECONDS}Z$`);
const ANY_INSTANT = new RegExp(
  `^(${DATE})(?:[T ](${CLOCK})(${SECONDS})? ?(?:Z|UTC|([+-](?:[01]\\d|2[0-3]))(?::?([0-5]\\d))?)?)?$`,
  'i',
);

/** An ISO date or time as an instant in UTC, or null if it is neither. With no zone it is UTC, and with no time 00:00. */
export function readInstant(text: string): string | null {
  if (STORED_INSTANT.test(text)) return isInItsMonth(text) ? text : null;
  const [, day, clock = '00:00', seconds = ':00', zoneHours, zoneMinutes = '00'] = ANY_INSTANT.exec(text) ?? [];
  if (!day || !isInItsMonth(day)) return null;
  const local = `${day}T${clock}${seconds}`;
  return zoneHours ? new Date(`${local}${zoneHours}:${zoneMinutes}`).toISOString() : `${local}Z`;
}

/** `Date` would read 30 February as a day in March. */
function isInItsMonth(date: string): boolean {
  const dayOfMonth = Number(date.slice(8, 10));
  return dayOfMonth <= 28 || new Date(date.slice(0, 10)).getUTCDate() === dayOfMonth;
}
