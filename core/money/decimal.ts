import BigNumber from 'bignumber.js';
import * as z from 'zod/mini';
import { LIMITS } from '../limits';

/** Sums and products are exact. Only a division rounds, at 40 places. Never prints an exponent. */
export const Decimal = BigNumber.clone({ DECIMAL_PLACES: 40, EXPONENTIAL_AT: 1e9 });
export type Decimal = BigNumber;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/** Room for the product of the two longest numbers a user may enter, each written out with the largest exponent. */
const LONGEST = 2 * (LIMITS.numberLength + LIMITS.numberExponent) + 2;

/** How amounts and money are stored and sent: digits and at most one point, with no sign or exponent. */
export const decimalString = z.string().check(z.maxLength(LONGEST), z.regex(/^\d+(\.\d+)?$/));

export const positiveDecimalString = decimalString.check(z.regex(/[1-9]/));
