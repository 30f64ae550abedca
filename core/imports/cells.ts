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
