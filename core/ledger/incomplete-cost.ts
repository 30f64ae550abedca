import type { CostBasis } from './results';
import type { Transaction } from './transaction';

/**
 * The coins held whose cost looks known but lacks something: a swap with no price handed an old cost on, or a fee had
 * no rate. Under `average`, lots are not told apart, so any such row counts.
 */
export function coinsOfIncompleteCost(
  { positions, unvaluedRows }: Pick<CostBasis, 'positions' | 'unvaluedRows'>,
  transactionWithId: (id: string) => Transaction | undefined,
): Set<string> {
  const rows = new Set(unvaluedRows);
  const brought = new Set(unvaluedRows.map((id) => transactionWithId(id)?.in?.coin));
  const touched = positions.filter(({ coin, lots }) =>
    lots.some(
      ({ entryId, amount, unknownCostAmount }) =>
        amount !== unknownCostAmount && (entryId === null ? brought.has(coin) : rows.has(entryId)),
    ),
  );
  return new Set(touched.map(({ coin }) => coin));
}
