import { Exact } from '../money/exact';
import type { Costed } from './results';

/** Some coins and what they cost: `Costed`, while it is being worked with. */
export interface Parcel {
  readonly amount: Exact;
  readonly cost: Exact;
  /** The part of `amount` whose cost is not known. */
  readonly unknown: Exact;
  /** The part of `amount` whose cost is an estimate. */
  readonly estimated: Exact;
}

export const NOTHING: Parcel = { amount: Exact.ZERO, cost: Exact.ZERO, unknown: Exact.ZERO, estimated: Exact.ZERO };

export function joined(a: Parcel, b: Parcel): Parcel {
  if (a === NOTHING) return b;
  return {
    amount: a.amount.plus(b.amount),
    cost: a.cost.plus(b.cost),
    unknown: a.unknown.plus(b.unknown),
    estimated: a.estimated.plus(b.estimated),
  };
}

/** What is left is found by subtraction, so that the rounding of a part never makes or loses any cost. */
export function without(whole: Parcel, part: Parcel): Parcel {
  return {
    amount: whole.amount.minus(part.amount),
    cost: whole.cost.minus(part.cost),
    unknown: whole.unknown.minus(part.unknown),
    estimated: whole.estimated.minus(part.estimated),
  };
}

/** `amount` coins with the same make-up as `whole`, at the same cost per unit unless `cost` is given. */
export function resized(whole: Parcel, amount: Exact, cost = whole.cost.scaled(amount, whole.amount)): Parcel {
  return {
    amount,
    cost,
    unknown: shareOf(whole.unknown, whole.amount, amount),
    estimated: shareOf(whole.estimated, whole.amount, amount),
  };
}

function shareOf(part: Exact, whole: Exact, amount: Exact): Exact {
  if (part.isZero()) return Exact.ZERO;
  return part.compare(whole) === 0 ? amount : amount.scaled(part, whole);
}

export function costed({ amount, cost, unknown, estimated }: Parcel): Costed {
  return {
    amount: amount.toString(),
    cost: cost.toString(),
    unknownCostAmount: unknown.toString(),
    estimatedCostAmount: estimated.toString(),
  };
}
