import { COIN_CURRENCIES } from '../money/currencies';
import { Decimal, ONE } from '../money/decimal';
import type { Summary } from '../records/summary';
import type { PriceList } from './price-list';

export interface Priced {
  readonly currency: string;
  /** Of one coin. */
  readonly price: Decimal;
  readonly value: Decimal;
  /** What the same amount was worth 24 hours earlier, where that is known. */
  readonly valueBefore: Decimal | null;
  /** The time of the oldest market price that went into it, or null if none did. */
  readonly at: number | null;
  readonly isManual: boolean;
}

/** One unit is worth `usd / per` dollars. Keeping the fraction lets a conversion divide once, at the end. */
interface Worth {
  usd: Decimal;
  per: Decimal;
  /** Now against 24 hours ago: 1.02 after a rise of 2%. */
  growth: Decimal | null;
  at: number | null;
}

const PAR: Worth = { usd: ONE, per: ONE, growth: ONE, at: null };

function coinWorth(id: string, prices: PriceList): Worth | null {
  const quote = prices.quotes.get(id);
  if (!quote?.usd) return null;
  const { usd, change24h, at } = quote;
  const growth = change24h === null || change24h <= -100 ? null : new Decimal(change24h).shiftedBy(-2).plus(1);
  return { usd: new Decimal(usd), per: ONE, growth, at: at === null ? null : Date.parse(at) };
}

function currencyWorth(currency: string, prices: PriceList): Worth | null {
  const coin = COIN_CURRENCIES.get(currency);
  if (coin) return coinWorth(coin, prices);
  const rate = prices.rates[currency];
  return rate ? { ...PAR, per: new Decimal(rate) } : null;
}

export function canShowIn(currency: string, prices: PriceList): boolean {
  return currencyWorth(currency, prices) !== null;
}

/** The coin's worth and the currency's, on one scale. */
function pairOf(coin: string, currency: string, book: Summary, prices: PriceList): [Worth | null, Worth | null] {
  if (COIN_CURRENCIES.get(currency) === coin) return [PAR, PAR];
  const manual = book.price.get(coin);
  if (!manual) return [coinWorth(coin, prices), currencyWorth(currency, prices)];
  const [unit, target] =
    manual.currency === currency
      ? [PAR, PAR]
      : [currencyWorth(manual.currency, prices), currencyWorth(currency, prices)];
  return [unit && { ...unit, usd: unit.usd.times(manual.amount), growth: null }, target];
}

function divide(dividend: Decimal, divisor: Decimal): Decimal {
  return divisor.eq(1) ? dividend : dividend.div(divisor);
}

/** What `amount` of a coin is worth in `currency`, or null without a price or rate. A manual price comes first. */
export function priceOf(
  coin: string,
  amount: Decimal,
  currency: string,
  book: Summary,
  prices: PriceList,
): Priced | null {
  const [worth, target] = pairOf(coin, currency, book, prices);
  if (!worth || !target) return null;
  const dividend = worth.usd.times(target.per);
  const divisor = worth.per.times(target.usd);
  const value = divide(amount.times(dividend), divisor);
  const times = [worth.at, target.at].filter((time) => time !== null);
  return {
    currency,
    price: divide(dividend, divisor),
    value,
    valueBefore: worth.growth && target.growth && divide(value.times(target.growth), worth.growth),
    at: times.length ? Math.min(...times) : null,
    isManual: book.price.has(coin),
  };
}

export interface Change {
  readonly amount: Decimal;
  readonly percent: number;
}

export function changeOf(value: Decimal, before: Decimal | null): Change | null {
  if (!before?.gt(0)) return null;
  // Rounding drops what the division left behind, so that no move reads as none.
  const percent = value.minus(before).times(100).div(before).decimalPlaces(10).toNumber();
  return { amount: value.minus(before), percent };
}
