import { Decimal } from '../money/decimal';
import { readAmount, writeAmount } from '../money/read-amount';

export type Corner = 'amount' | 'price' | 'total';

/** Three fields of which any two give the third. */
export interface Triangle extends Record<Corner, string> {
  /** Those that hold the user's own text, which is never overwritten. */
  typed: Corner[];
  /** The one that follows from the other two. */
  derived: Corner | null;
}

const PLAIN_NUMBER = /^\d{0,250}[.,]?\d{1,250}(e-?\d\d?)?$/;
/** A quotient that does not end keeps at least this many places, and this many significant digits. */
const QUOTIENT_DIGITS = 8;

/** Also reads what the app put there but nobody may type as an amount: zero, and very long products. */
export function figureIn(text: string, locale: string): string | null {
  const reading = readAmount(text, locale);
  if ('amount' in reading) return reading.amount;
  if (reading.problem === 'zero') return '0';
  return PLAIN_NUMBER.test(text) ? new Decimal(text.replace(',', '.')).toFixed() : null;
}

/** Takes what the user typed in one corner, and works out a corner that they did not type, if there is one. */
export function enter<Fields extends Triangle>(before: Fields, corner: Corner, text: string, locale: string): Fields {
  const isCleared = text.trim() === '';
  const typed = [...before.typed.filter((each) => each !== corner), ...(isCleared ? [] : [corner])];
  const derived = before.derived === corner ? null : before.derived;
  const fields = { ...before, [corner]: text, typed, derived };
  if (derived || isCleared) return derived ? workOut(fields, derived, locale) : fields;
  const free = (['price', 'total', 'amount'] as const).filter((each) => !typed.includes(each));
  const target = free.find((each) => fields[each] === '') ?? free[0];
  return target ? workOut(fields, target, locale) : fields;
}

/** For when a field is left: one that was cleared is filled from the other two, but not while it is being retyped. */
export function settle<Fields extends Triangle>(fields: Fields, locale: string): Fields {
  const [empty, another] = (['amount', 'price', 'total'] as const).filter((each) => fields[each].trim() === '');
  return empty && !another ? workOut(fields, empty, locale) : fields;
}

/** Takes a suggested price or total. Asking for it lets go of the other, unless the amount is to follow from both. */
export function adopt<Fields extends Triangle>(
  fields: Fields,
  corner: 'price' | 'total',
  figure: string,
  locale: string,
): Fields {
  const other = corner === 'price' ? 'total' : 'price';
  const released = { ...fields, typed: fields.typed.filter((each) => each !== other), derived: other };
  return enter(fields.typed.includes('amount') ? released : fields, corner, writeAmount(figure, locale), locale);
}

export function workOut<Fields extends Triangle>(fields: Fields, corner: Corner, locale: string): Fields {
  const figure = thirdOf(fields, corner, locale);
  return { ...fields, [corner]: figure ? writeAmount(figure.toFixed(), locale) : '', derived: corner };
}

/** Amount × price, when all three are filled in and that is not the total. */
export function otherTotalOf(fields: Triangle, locale: string): Decimal | null {
  const [product, total] = [thirdOf(fields, 'total', locale), figureIn(fields.total, locale)];
  return product && total && !product.eq(total) ? product : null;
}

function thirdOf(fields: Triangle, corner: Corner, locale: string): Decimal | null {
  const [first, second] =
    corner === 'total' ? [fields.amount, fields.price] : [fields.total, otherFactor(fields, corner)];
  const [a, b] = [figureIn(first, locale), figureIn(second, locale)];
  if (a === null || b === null) return null;
  return corner === 'total' ? new Decimal(a).times(b) : quotient(new Decimal(a), new Decimal(b));
}

function otherFactor({ amount, price }: Triangle, corner: Corner): string {
  return corner === 'price' ? amount : price;
}

function quotient(dividend: Decimal, divisor: Decimal): Decimal | null {
  if (divisor.isZero()) return null;
  const plain = dividend.div(divisor);
  if (plain.times(divisor).eq(dividend)) return plain;
  const places = QUOTIENT_DIGITS + Math.max(0, (divisor.e ?? 0) - (dividend.e ?? 0));
  return dividend.shiftedBy(places).div(divisor).integerValue().shiftedBy(-places);
}
