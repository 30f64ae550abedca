import { Decimal, ONE } from '../money/decimal';
import type { PriceList } from '../portfolio/price-list';
import { changeOf, priceOf } from '../portfolio/pricing';
import { bookOf } from '../records/book';
import type { AlertRule } from './api';

/** Alerts follow the market, never a price that the user set. */
const NO_BOOK = bookOf([]);

export interface Reading {
  readonly price: Decimal;
  /** In percent, measured in the same currency. */
  readonly change: number | null;
  /** The time of the oldest price that went into it. */
  readonly at: number | null;
}

export function readingOf({ coin, currency }: Pick<AlertRule, 'coin' | 'currency'>, prices: PriceList): Reading | null {
  const priced = priceOf(coin, ONE, currency, NO_BOOK, prices);
  return (
    priced && {
      price: priced.price,
      change: changeOf(priced.value, priced.valueBefore)?.percent ?? null,
      at: priced.at,
    }
  );
}

/** Reaching the threshold counts as passing it. */
export function holds({ kind, threshold }: Pick<AlertRule, 'kind' | 'threshold'>, { price, change }: Reading): boolean {
  if (kind === 'move') return change !== null && new Decimal(change).abs().gte(threshold);
  return kind === 'above' ? price.gte(threshold) : price.lte(threshold);
}

/** How far there is still to go: in percent of the price, or for a move in percentage points. Null when unknown. */
export function distanceOf(
  { kind, threshold }: Pick<AlertRule, 'kind' | 'threshold'>,
  { price, change }: Reading,
): number | null {
  if (kind === 'move') return change === null ? null : new Decimal(threshold).minus(Math.abs(change)).toNumber();
  return price.gt(0) ? price.minus(threshold).abs().times(100).div(price).toNumber() : null;
}

/** A repeating alert is armed again only here, so that hovering at its threshold fires it once. */
export function rearmLevelOf({ kind, threshold }: Pick<AlertRule, 'kind' | 'threshold'>): Decimal {
  return new Decimal(threshold).times({ above: '0.99', below: '1.01', move: '0.8' }[kind]);
}
