import { LIMITS } from '../limits';
import { Decimal } from './decimal';

export type AmountProblem = 'empty' | 'negative' | 'zero' | 'unreadable' | 'too-long' | 'out-of-range';

/** `isAmbiguous` marks input such as 1,234, which only the locale could settle. */
export type AmountReading = { amount: string; isAmbiguous: boolean } | { problem: AmountProblem };

const NUMBER = /^([\d.,٫_]+)(?:e([+-]?\d+))?$/i;
/** Groups of three, or the Indian 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;
/** Groups of three, or satoshis as in 0.01 250 000. Anything else after a space is a second number. */
const FRACTION = /^\d*$|^(\d{3}_)+\d{1,3}$|^\d{2}_\d{3}_\d{3}$/;
/** Normalizing would turn 10⁶ into 106, 0.0₅4 into 0.054, and two pasted cells into one number. */
const MISLEADING = /[\p{No}\t\n\r]/u;

/** Unicode keeps every set of digits in a run from 0 to 9, and some runs adjoin. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** Brings digits and commas to ASCII. Spaces and apostrophes can only be grouping, and become `_`. */
function normalize(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replace(/[\u060c\u2e41]/g, ',')
    .replace(/([.,])\s+/g, '$1')
    .replace(/[\s'’٬]+/g, '_')
    .replace(/^\+_?/, '');
}

function decimalMarkOf(locale: string): string {
  return new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/** Where the fraction starts, or the length when there is none. */
function findPoint(digits: string, hasExponent: boolean, locale: string): { index: number; isAmbiguous: boolean } {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','), digits.lastIndexOf('٫'));
  const mark = digits.charAt(last);
  if (last < 0 || digits.indexOf(mark) !== last) return { index: digits.length, isAmbiguous: false };
  const isAmbiguous = !hasExponent && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return { index: isAmbiguous && mark !== decimalMarkOf(locale) ? digits.length : last, isAmbiguous };
}

/** Reads a positive number as a person types or pastes it, into a decimal string. No digit is lost. */
export function readAmount(text: string, locale: string): AmountReading {
  const visible = text.replace(/\p{Cf}/gu, '').trim();
  // Some digits take two code units each.
  const characters = Array.from(visible.slice(0, 2 * LIMITS.numberLength + 1));
  if (characters.length > LIMITS.numberLength) return { problem: 'too-long' };
  if (MISLEADING.test(visible)) return { problem: 'unreadable' };
  const typed = normalize(visible);
  if (!typed) return { problem: 'empty' };
  if (/^[-−–]_?[\d.,]/.test(typed)) return { problem: 'negative' };

  const [, digits = '', exponent = ''] = NUMBER.exec(typed) ?? [];
  const { index, isAmbiguous } = findPoint(digits, exponent !== '', locale);
  const whole = digits.slice(0, index);
  const fraction = digits.slice(index + 1);
  const groupMarks = new Set(whole.match(/\D/g));
  const isWellGrouped = groupMarks.size === 0 || (groupMarks.size === 1 && GROUPED.test(whole.replace(/\D/g, '_')));
  if (!/\d/.test(digits) || !isWellGrouped || !FRACTION.test(fraction)) return { problem: 'unreadable' };
  if (Math.abs(Number(exponent)) > LIMITS.numberExponent) return { problem: 'out-of-range' };

  const plain = `0${whole.replace(/\D/g, '')}.${fraction.replaceAll('_', '')}0`;
  const amount = new Decimal(plain).shiftedBy(Number(exponent));
  return amount.isZero() ? { problem: 'zero' } : { amount: amount.toFixed(), isAmbiguous };
}

/** Writes a stored amount into a field, so that `readAmount` gives it back unchanged. */
export function writeAmount(amount: string, locale: string): string {
  const written = amount.length > LIMITS.numberLength ? shortestForm(amount) : amount;
  return written.replace('.', decimalMarkOf(locale));
}

/** What was typed once fitted the field, so the shortest way to write it does too. */
function shortestForm(amount: string): string {
  const value = new Decimal(amount);
  let shortest = amount;
  for (let exponent = -LIMITS.numberExponent; exponent <= LIMITS.numberExponent; exponent++) {
    const form = value.shiftedBy(-exponent).toFixed().replace(/^0\./, '.') + (exponent ? `e${exponent}` : '');
    if (form.length < shortest.length) shortest = form;
  }
  return shortest;
}
