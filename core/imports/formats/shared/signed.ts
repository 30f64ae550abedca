// Arithmetic on signed decimal strings. Most rows need only a sign looked at, which takes no parsing.
import { Exact } from '../../../money/exact';

const NOT_ZERO = /[1-9]/;
const PORTION_PLACES = 8;

export function isZero(amount: string): boolean {
  return !NOT_ZERO.test(amount);
}

export function isNegative(amount: string): boolean {
  return amount.startsWith('-');
}

export function unsigned(amount: string): string {
  return isNegative(amount) ? amount.slice(1) : amount;
}

export function negated(amount: string): string {
  return isNegative(amount) ? amount.slice(1) : `-${amount}`;
}

export function plus(a: string, b: string): string {
  return isZero(b) ? a : Exact.of(a).plus(Exact.of(b)).toString();
}

export function minus(a: string, b: string): string {
  return isZero(b) ? a : Exact.of(a).minus(Exact.of(b)).toString();
}

export function times(a: string, b: string): string {
  return Exact.of(a).times(Exact.of(b)).toString();
}

/** The same for any two ways of writing one size, such as -1.50 and 1.5. */
export function sizeOf(amount: string): string {
  return Exact.of(unsigned(amount)).toString();
}

/** `total` × `part` ÷ `whole`, cut off after a few places. */
export function portion(total: string, part: string, whole: string): string {
  if (part === whole) return total;
  const share = Exact.of(total).scaled(Exact.of(part), Exact.of(whole)).toString();
  const point = share.indexOf('.');
  return point < 0 ? share : share.slice(0, point + 1 + PORTION_PLACES);
}
