import type { Day, History } from '../history/history';
import { dayOf } from './calendar';
import { PastPrices } from './past-prices';
import { moneyWorth, worthOf } from './row-worth';
import type { Entry, Transaction } from './transaction';

/** Whether two histories, which agree before the day `from`, lead to the same cost basis. */
export function isWorthTheSame(
  entries: readonly Entry[],
  from: Day,
  currency: string,
  a: History,
  b: History,
): boolean {
  const [before, after] = [new PastPrices(a, currency), new PastPrices(b, currency)];
  return entries.every(
    ({ transaction }) => transaction.date < from || worthsOf(transaction, before) === worthsOf(transaction, after),
  );
}

/** All that the bookkeeper reads from the prices for one row. */
function worthsOf(transaction: Transaction, prices: PastPrices): string {
  const { fee, date } = transaction;
  const fiatFee = fee && !fee.coin ? [moneyWorth(fee.amount, fee.asset, dayOf(date), prices)] : [];
  return [worthOf(transaction, prices), ...fiatFee]
    .map(({ value, valuation, gap }) => `${value.toString()} ${valuation} ${gap?.kind ?? ''}`)
    .join();
}
