import type { Leg, Transaction } from '../ledger/transaction';
import { KIND_WORDS, kindOf } from './kind';

export type Direction = 'in' | 'out' | 'across';

/** A transaction as one row of a list. */
export interface Summary {
  readonly title: string;
  readonly direction: Direction;
  readonly leg: Leg | undefined;
  /** What stood against `leg`: the other leg, or the row's value. */
  readonly against: Leg | undefined;
}

/** With `coin`, it is told as that coin's page would: a swap is then a purchase or a sale. */
export function summaryOf(transaction: Transaction, coin?: string): Summary {
  const { in: received, out, fee, value } = transaction;
  const kind = kindOf(transaction);
  const isOwn = (leg: Leg | undefined): boolean => leg !== undefined && (coin === undefined || leg.coin === coin);
  if (!isOwn(received) && !isOwn(out)) {
    return { title: fee ? 'Fee' : KIND_WORDS[kind].name, direction: 'out', leg: fee, against: undefined };
  }

  const isIn = isOwn(received) && !(isOwn(out) && (kind === 'sell' || kind === 'transfer'));
  const [leg, other] = isIn ? [received, out] : [out, received];
  const named = (verb: string): string => (coin === undefined ? `${verb} ${leg?.asset}` : verb);
  if (kind === 'transfer') return { title: named('Moved'), direction: 'across', leg, against: undefined };

  const against = other ?? (value && leg?.coin ? { amount: value.amount, asset: value.currency } : undefined);
  const swapTitle = coin === undefined ? `Swapped ${out?.asset ?? '?'} → ${received?.asset ?? '?'}` : undefined;
  const title = kind === 'swap' ? (swapTitle ?? (isIn ? 'Bought' : 'Sold')) : named(KIND_WORDS[kind].done);
  return { title, direction: isIn ? 'in' : 'out', leg, against };
}
