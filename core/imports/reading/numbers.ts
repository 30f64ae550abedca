import { LIMITS } from '../../limits';
import { Decimal } from '../../money/decimal';
import { quoted, RowError } from '../cells';
import type { DecimalMark, Warning } from '../file-result';
import { narrow } from './narrow';
import { Unsettled } from './stops';

/** Calls `visit` with each filled cell of some columns, until it returns false. */
export type CellScan = (visit: (text: string, line: number) => boolean) => void;

const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const PLAIN_MONEY = /^-?[$€£](?:0|[1-9]\d*)(?:\.\d+)?$/;
const EMPTY = /^(?:[-–—]{1,2}|n\/a)$/i;
/** Sign, currency, sign, digits, exponent, unit, sign. */
const WRITTEN =
  /^([-+]?) ?(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3,5} |kr\.? ?|R ?)? ?([-+]?) ?([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?:[eE]([-+]?\d+))?(?: ?\p{Sc}| ?\p{L}{2}[\p{L}\d.]*| \d*\p{L}[\p{L}\d.]*)?(-?)$/u;
/** Not a unit to be dropped. */
const MAGNITUDE = /\d ?(?:[kmb]|bn|mn|mio|mrd|tsd|thousand|[mb]illions?|satoshis?|g?wei)\b/i;
const GROUPED = /^[1-9]\d{0,2}(?:_\d{3})+$|^[1-9]\d?(?:_\d{2})+_\d{3}$/;
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A spreadsheet shows three or six digits of a number that is too long for its column. */
const SHORTENED = /^-?\d(?:[.,]\d+E\+|[.,](?:\d{2}|\d{5})E-)\d\d$/;
const ENOUGH_VOTES = 500;

interface Parts {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly exponent: string | undefined;
}

function partsOf(cell: string): Parts | undefined {
  const text = narrow(cell)
    .replace(/\p{Cf}|^'/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'");
  const isBracketed = text.startsWith('(') && text.endsWith(')');
  const [, first, second, digits, exponent, last] = WRITTEN.exec(isBracketed ? text.slice(1, -1).trim() : text) ?? [];
  const signs = `${first}${second}${last}`;
  if (!digits || signs.length > 1 || MAGNITUDE.test(text)) return undefined;
  return { isNegative: isBracketed || signs === '-', digits, exponent };
}

export function looksLikeNumber(text: string): boolean {
  return text.length <= LIMITS.numberLength && partsOf(text) !== undefined;
}

/** A decimal string with no needless zeros, or null for a cell that says it is empty. */
export function readNumber(text: string, mark: DecimalMark, column: string): string | null {
  if (text.length > LIMITS.numberLength) throw new RowError(`${column} has over ${LIMITS.numberLength} characters.`);
  if (mark === '.' && PLAIN.test(text)) return withoutTrailingZeros(text);
  if (mark === '.' && PLAIN_MONEY.test(text))
    return withoutTrailingZeros(text[0] === '-' ? `-${text.slice(2)}` : text.slice(1));
  if (text === '' || EMPTY.test(text)) return null;

  const parts = partsOf(text);
  const [whole = '', fraction = '', extra] = parts?.digits.split(mark) ?? [];
  const isWhole = /^\d*$/.test(whole) || GROUPED.test(whole.replace(/\D/g, '_'));
  if (!parts || extra !== undefined || !isWhole || /\D/.test(fraction))
    throw new RowError(`${column} ${quoted(text)} is not a number like 1234${mark}56.`);
  const exponent = Number(parts.exponent ?? 0);
  if (Math.abs(exponent) > LIMITS.numberExponent)
    throw new RowError(`${column} has an exponent beyond ±${LIMITS.numberExponent}.`);

  const plain = `${whole.replace(/^0+|\D/g, '') || '0'}.${fraction}0`;
  const size = exponent === 0 ? plain : new Decimal(plain).shiftedBy(exponent).toFixed();
  return withoutTrailingZeros(parts.isNegative ? `-${size}` : size);
}

function withoutTrailingZeros(plain: string): string {
  let end = plain.length;
  if (plain[end - 1] !== '0') return plain;
  if (plain.includes('.')) {
    while (plain[end - 1] === '0') end--;
    if (plain[end - 1] === '.') end--;
  }
  const number = plain.slice(0, end);
  return number === '-0' ? '0' : number;
}

export function shortenedWarning(text: string, line: number): Warning | undefined {
  if (text[text.length - 4] !== 'E' || !SHORTENED.test(text)) return undefined;
  const message = `A spreadsheet may have dropped digits from numbers such as ${text}. The original export has them all.`;
  return { line, message };
}

/**
 * The decimal mark that the file's numbers show. If none does, `usual` is believed for numbers that contain it, and
 * otherwise the user is asked.
 */
export function settleDecimalMark(scan: CellScan, usual: DecimalMark | undefined): DecimalMark {
  const votes = { '.': 0, ',': 0 };
  const open = new Map<DecimalMark, { text: string; digits: string; line: number }>();
  scan((text, line) => {
    const parts = text.length > LIMITS.numberLength ? undefined : partsOf(text);
    if (!parts) return true;
    const { digits, exponent } = parts;
    const place = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (place < 0) return true;
    const [last, other] = digits[place] === '.' ? (['.', ','] as const) : ([',', '.'] as const);
    if (!exponent && EITHER_WAY.test(digits)) open.set(last, open.get(last) ?? { text, digits, line });
    else if (digits.indexOf(last) === place) votes[last]++;
    else if (GROUPED.test(digits.replace(/\D/g, '_'))) votes[other]++;
    return Math.abs(votes['.'] - votes[',']) < ENOUGH_VOTES;
  });

  const mark = votes[','] > votes['.'] ? ',' : '.';
  const isShown = votes[mark] > 3 * votes[mark === '.' ? ',' : '.'];
  const doubt = [...open].find(([written]) => written !== usual || votes[','] > 0)?.[1];
  if (isShown || !doubt) return mark;

  const options = (['.', ','] as const).map((value) => ({ value, reading: readNumber(doubt.digits, value, '') ?? '' }));
  const readings = options.map(({ reading }) => reading).join(' or ');
  const message = `${quoted(doubt.text)} on line ${doubt.line} could be ${readings}, and the file does not show which.`;
  throw new Unsettled({ kind: 'decimalMark', message, example: doubt.text, options });
}

export function hasCurrencySign(text: string): boolean {
  return /\p{Sc}/u.test(text);
}

/** A spreadsheet gives plain numbers its decimal comma, but takes €1.50 for text and leaves it. */
export function hasPointsOnlyInMoney(scan: CellScan): boolean {
  const seen = new Set<string>();
  let count = 0;
  scan((text) => {
    const mark = /([.,])(?:\d\d?|\d{4,})$/.exec(text.slice(-LIMITS.numberLength))?.[1];
    if (mark) seen.add(`${hasCurrencySign(text) ? 'money' : 'plain'}${mark}`);
    return ++count < ENOUGH_VOTES;
  });
  return seen.size === 2 && seen.has('money.') && seen.has('plain,');
}
