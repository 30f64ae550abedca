import { Decimal } from '../money/decimal';
import type { Holding } from './valuation';

export type SortKey = 'value' | 'change' | 'price' | 'amount' | 'name';

export interface HoldingOrder {
  readonly by: SortKey;
  /** Figures run from high to low and names from A to Z, unless reversed. */
  readonly isReversed: boolean;
}

const FIGURES: Record<Exclude<SortKey, 'name'>, (holding: Holding) => Decimal | null | undefined> = {
  value: ({ counted }) => counted?.value,
  price: ({ counted }) => counted?.price,
  change: ({ change }) => change && new Decimal(change.percent),
  amount: ({ amount }) => amount,
};

/** Compares values and prices in the total's currency, and changes as shown. Rows without the figure come last. */
export function inOrder(holdings: readonly Holding[], { by, isReversed }: HoldingOrder): Holding[] {
  const direction = isReversed ? -1 : 1;
  return [...holdings].sort((a, b) => {
    // Only when needed: the first comparison of names loads the locale's rules.
    const byName = (): number => a.coin.name.localeCompare(b.coin.name);
    if (by === 'name') return byName() * direction;
    const [first, second] = [FIGURES[by](a), FIGURES[by](b)];
    if (first && second) return (second.comparedTo(first) ?? 0) * direction || byName();
    return Number(!first) - Number(!second) || byName();
  });
}
