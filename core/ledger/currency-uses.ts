import type { Transaction } from './transaction';

/** How often each currency is named, in a fiat leg or a value. Counts, so that a removal needs no search for another use. */
export type CurrencyUses = ReadonlyMap<string, number>;

export function countCurrencies(uses: Map<string, number>, transaction: Transaction, by: 1 | -1): void {
  const count = (code: string): void => {
    const total = (uses.get(code) ?? 0) + by;
    if (total > 0) uses.set(code, total);
    else uses.delete(code);
  };
  if (transaction.value) count(transaction.value.currency);
  for (const leg of [transaction.in, transaction.out, transaction.fee]) if (leg && !leg.coin) count(leg.asset);
}
