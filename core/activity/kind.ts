import type { Transaction } from '../ledger/transaction';

/** What a person calls a transaction. The ledger stores the first three as `trade`. */
export const KINDS = ['buy', 'sell', 'swap', 'transfer', 'deposit', 'withdrawal', 'income', 'spend'] as const;
export type Kind = (typeof KINDS)[number];

export const KIND_WORDS: Record<Kind, { readonly name: string; readonly done: string }> = {
  buy: { name: 'Buy', done: 'Bought' },
  sell: { name: 'Sell', done: 'Sold' },
  swap: { name: 'Swap', done: 'Swapped' },
  transfer: { name: 'Transfer', done: 'Moved' },
  deposit: { name: 'Deposit', done: 'Added' },
  withdrawal: { name: 'Withdrawal', done: 'Removed' },
  income: { name: 'Income', done: 'Earned' },
  spend: { name: 'Spend', done: 'Spent' },
};

/** A trade of fiat for fiat, or one that lacks a leg, counts as a swap. */
export function kindOf({ type, in: received, out }: Transaction): Kind {
  if (type !== 'trade') return type;
  if (received?.coin && out && !out.coin) return 'buy';
  return out?.coin && received && !received.coin ? 'sell' : 'swap';
}

export function typeOf(kind: Kind): Transaction['type'] {
  return kind === 'buy' || kind === 'sell' || kind === 'swap' ? 'trade' : kind;
}

/** The leg that a transaction of this kind is about. */
export function mainSideOf(kind: Kind): 'in' | 'out' {
  return kind === 'buy' || kind === 'deposit' || kind === 'income' ? 'in' : 'out';
}
