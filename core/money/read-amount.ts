import { LIMITS } from '../limits';
import { Decimal } from './decimal';

export type AmountProblem = 'empty' | 'negative' | 'zero' | 'unreadable' | 'too-long' | 'out-of-range';

/** `isAmbiguous` marks input such as 1,234, which only the locale could settle. */
export type AmountReading = { amount: string; isAmbiguous: boolean } | { problem: AmountProblem };

/** The zero of each digit set that a locale uses by default: Arabic, Persian, Devanagari, Bengali, Thai, Myanmar. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040];
const NUMBER = /^([\d.,_]+)(?:e([+-]?\d+))?$/i;
/** Groups of three, or the Indian 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;

/** Brings digits and marks to ASCII. Spaces and apostrophes can only be grouping, and become `_`. */
function normalize(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((first) => code >= first && code <= first + 9);
      return zero === undefined ? digit : String(code - zero);
    })
    .replace(/[\s'’٬]+/g, '_')
    .replaceAll('٫', '.')
    .replace(/^\+_?/, '');
}

function decimalMarkOf(locale: string): string {
  return new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/** Where the fraction starts, or the length when there is none. */
function findPoint(digits: string, locale: string): { index: number; isAmbiguous: boolean } {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const mark = digits.charAt(last);
  if (last < 0 || digits.indexOf(mark) !== last) return { index: digits.length, isAmbiguous: false };
  const isAmbiguous = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return { index: isAmbiguous && mark !== decimalMarkOf(locale) ? digits.length : last, isAmbiguous };
}

/** Reads a positive number as a person types or pastes it, into a decimal string. No digit is lost. */
export function readAmount(text: string, locale: string): AmountReading {
  if (text.trim().length > LIMITS.numberLength) return { problem: 'too-long' };
  const typed = normalize(text);
  if (!typed) return { problem: 'empty' };
  if (/^[-−–]_?[\d.,]/.test(typed)) return { problem: 'negative' };

  const [, digits = '', exponent = '0'] = NUMBER.exec(typed) ?? [];
  const { index, isAmbiguous } = findPoint(digits, locale);
  const whole = digits.slice(0, index);
  const fraction = digits.slice(index + 1).replaceAll('_', '');
  const groupMarks = new Set(whole.match(/\D/g));
  const isWellGrouped = groupMarks.size === 0 || (groupMarks.size === 1 && GROUPED.test(whole.replace(/\D/g, '_')));
  if (!/\d/.test(digits) || !isWellGrouped) return { problem: 'unreadable' };
  if (Math.abs(Number(exponent)) > LIMITS.numberExponent) return { problem: 'out-of-range' };

  const amount = new Decimal(`0${whole.replace(/\D/g, '')}.${fraction}0`).shiftedBy(Number(exponent));
  return amount.isZero() ? { problem: 'zero' } : { amount: amount.toFixed(), isAmbiguous };
}

/** Writes a stored amount into a field, so that `readAmount` gives it back unchanged. */
export function writeAmount(amount: string, locale: string): string {
  const written = amount.length > LIMITS.numberLength ? withExponent(amount) : amount;
  return written.replace('.', decimalMarkOf(locale));
}

function withExponent(amount: string): string {
  const value = new Decimal(amount);
  const exponent = Math.max(-LIMITS.numberExponent, Math.min(LIMITS.numberExponent, value.e ?? 0));
  return `${value.shiftedBy(-exponent).toFixed()}e${exponent}`;
}
