import { Decimal, ZERO } from '../money/decimal';
import type { Entry, Leg } from './transaction';

export interface Balance {
  amount: Decimal;
  /** The ticker as last written. */
  symbol: string;
  /** Every entry that names the coin, oldest first. */
  entries: Entry[];
}

/** What is held of each coin after `entries`. Taking more than is held empties it, and leaves no debt. */
export function balancesOf(entries: readonly Entry[]): Map<string, Balance> {
  const balances = new Map<string, Balance>();

  const apply = (entry: Entry, leg: Leg | undefined, direction: number): void => {
    if (!leg?.coin) return;
    const balance = balances.get(leg.coin) ?? { amount: ZERO, symbol: leg.asset, entries: [] };
    balance.amount = Decimal.max(ZERO, balance.amount.plus(new Decimal(leg.amount).times(direction)));
    balance.symbol = leg.asset;
    if (balance.entries.at(-1) !== entry) balance.entries.push(entry);
    balances.set(leg.coin, balance);
  };

  for (const entry of entries) {
    const { transaction } = entry;
    const moves = transaction.type === 'transfer' ? 0 : 1;
    apply(entry, transaction.out, -moves);
    apply(entry, transaction.in, moves);
    apply(entry, transaction.fee, -1);
  }
  return balances;
}
