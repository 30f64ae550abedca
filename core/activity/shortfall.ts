import { balanceOf } from '../ledger/balances';
import type { Transaction } from '../ledger/transaction';
import { Decimal, ZERO } from '../money/decimal';
import type { Book } from '../records/book';

/** What was held of a coin just before a transaction at `instant`: the stored one with `id`, or else a new one. */
export function heldBefore(book: Book, coin: string, instant: string, id: string | null): Decimal {
  const time = Date.parse(instant);
  const sequence = book.transaction.get(id ?? '')?.sequence ?? Infinity;
  const earlier = (book.balances.get(coin)?.entries ?? []).filter((entry) => {
    const order = Date.parse(entry.transaction.date) - time || entry.transaction.sequence - sequence;
    return entry.id !== id && (order === 0 ? entry.id < (id ?? '') : order < 0);
  });
  return balanceOf(coin, earlier)?.amount ?? ZERO;
}

/** How much more of a coin the transaction takes than there is. Its out leg leaves, its in leg arrives, then the fee. */
export function shortfallOf(transaction: Transaction, coin: string, held: Decimal): Decimal {
  const amountOf = (side: 'in' | 'out' | 'fee'): Decimal => {
    const leg = transaction[side];
    return leg?.coin === coin && (side === 'fee' || transaction.type !== 'transfer') ? new Decimal(leg.amount) : ZERO;
  };
  const afterOut = held.minus(amountOf('out'));
  const afterFee = Decimal.max(ZERO, afterOut).plus(amountOf('in')).minus(amountOf('fee'));
  return Decimal.min(ZERO, afterOut).plus(Decimal.min(ZERO, afterFee)).abs();
}
