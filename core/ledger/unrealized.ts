import { Decimal } from '../money/decimal';
import type { Costed } from './results';

export interface Unrealized {
  readonly gain: Decimal;
  readonly cost: Decimal;
  /** Of one coin. */
  readonly averageCost: Decimal;
  readonly isPartial: boolean;
  readonly isEstimated: boolean;
}

/** Counts only the coins whose cost is known, since the worth of the rest is no profit. Null if there are none. */
export function unrealizedOf(
  { amount, cost, unknownCostAmount, estimatedCostAmount }: Costed,
  price: Decimal,
): Unrealized | null {
  const known = new Decimal(amount).minus(unknownCostAmount);
  if (!known.gt(0)) return null;
  return {
    gain: known.times(price).minus(cost),
    cost: new Decimal(cost),
    averageCost: new Decimal(cost).div(known),
    isPartial: !known.eq(amount),
    isEstimated: !new Decimal(estimatedCostAmount).isZero(),
  };
}
