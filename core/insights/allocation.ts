import type { Position } from '../ledger/results';
import { ZERO, type Decimal } from '../money/decimal';

export interface Slice {
  readonly id: string;
  readonly value: Decimal;
  /** Of all slices above zero. Null for one below zero, which is a part of nothing. */
  readonly percent: number | null;
}

/** Largest first. What is worth nothing is left out. */
export function slicesOf(values: Iterable<readonly [id: string, value: Decimal]>): Slice[] {
  const sorted = [...values].filter(([, value]) => !value.isZero()).sort(([, a], [, b]) => b.comparedTo(a) ?? 0);
  const whole = sorted.reduce((sum, [, value]) => (value.gt(0) ? sum.plus(value) : sum), ZERO);
  return sorted.map(([id, value]) => ({
    id,
    value,
    percent: value.gt(0) ? value.times(100).div(whole).toNumber() : null,
  }));
}

/** What each account's coins are worth. `prices` are by coin, and a coin without one is left out. */
export function valuesByAccount(
  positions: readonly Pick<Position, 'coin' | 'accounts'>[],
  prices: ReadonlyMap<string, Decimal>,
): Map<string, Decimal> {
  const values = new Map<string, Decimal>();
  for (const { coin, accounts } of positions) {
    const price = prices.get(coin);
    if (!price) continue;
    for (const { account, amount } of accounts) values.set(account, price.times(amount).plus(values.get(account) ?? 0));
  }
  return values;
}
