import { ZERO, type Decimal } from '../money/decimal';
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

  for (const entry of entries) applyEntry(balances, entry);
  return balances;
}

export function applyEntry(balances: Map<string, Balance>, entry: Entry): void {
  const apply = (leg: Leg | undefined, direction: number): void => {
    if (!leg?.coin) return;
    const balance = balances.get(leg.coin) ?? { amount: ZERO, symbol: leg.asset, entries: [] };
    if (direction > 0) balance.amount = balance.amount.plus(leg.amount);
    if (direction < 0) balance.amount = balance.amount.minus(leg.amount);
    if (balance.amount.isNegative()) balance.amount = ZERO;
    balance.symbol = leg.asset;
    if (balance.entries.at(-1) !== entry) balance.entries.push(entry);
    balances.set(leg.coin, balance);
  };
  const { transaction } = entry;
  const moves = transaction.type === 'transfer' ? 0 : 1;
  apply(transaction.out, -moves);
  apply(transaction.in, moves);
  apply(transaction.fee, -1);
}
