// A linked transfer stands for two imported rows, its halves. This is the way from them to it, and back.
import type { Leg, Transaction } from '../../ledger/transaction';
import { LIMITS } from '../../limits';
import { Exact } from '../../money/exact';
import { linkedIds } from './row-ids';

type Halves = NonNullable<Transaction['linked']>;

/** Null where more arrived than left, or where the pair has fees in two assets, for which a transfer has no room. */
export function transferOf(from: Transaction, to: Transaction): Transaction | null {
  const [sent, received] = [from.out, to.in];
  if (!sent || !received) return null;
  const named = [from.fee, to.fee].filter((fee): fee is Leg => !!fee && Number(fee.amount) > 0);
  const lost = Exact.of(sent.amount).minus(Exact.of(received.amount));
  const fees = lost.isZero() ? named : [{ ...sent, amount: lost.toString() }, ...named];
  if (new Set(fees.map(({ coin, asset }) => coin ?? asset)).size > 1) return null;
  const total = Exact.sum(fees.map(({ amount }) => amount));
  if (total.compare(Exact.ZERO) < 0) return null;

  const note = [...new Set([from.note, to.note])].filter(Boolean).join(' · ').slice(0, LIMITS.noteLength);
  return {
    date: from.date,
    sequence: from.sequence,
    type: 'transfer',
    account: from.account,
    toAccount: to.account,
    out: { ...sent, amount: received.amount },
    ...(fees[0] && !total.isZero() && { fee: { ...fees[0], amount: total.toString() } }),
    ...(from.value && { value: worthOfPart(from.value, received, sent) }),
    ...(note && { note }),
    linked: { withdrawal: from, deposit: to },
  };
}

/** The ids of the imported rows that a transaction accounts for. */
export function rowsOf(id: string): string[] {
  return linkedIds(id) ?? [id];
}

/** The two rows of a linked transfer, by id. Any other transaction has none. */
export function halvesOf(id: string, transfer: Transaction): Map<string, Transaction> {
  const ids = linkedIds(id);
  if (!ids) return new Map();
  const { withdrawal, deposit } = transfer.linked ?? split(transfer);
  const [was, now] = [withdrawal.out?.coin, transfer.out];
  // The holding may have been pointed at another coin since.
  const current = (half: Transaction): Transaction => {
    const moved = { ...half };
    for (const side of ['in', 'out', 'fee'] as const) {
      const leg = half[side];
      if (leg && now && leg.coin === was && now.coin !== was) moved[side] = { ...now, amount: leg.amount };
    }
    return moved;
  };
  return new Map([
    [ids[0], current(withdrawal)],
    [ids[1], current(deposit)],
  ]);
}

/** A transfer that came through a ledger CSV kept its id, but not its rows. */
function split({ toAccount, in: received, out = received, fee, ...shared }: Transaction): Halves {
  const withdrawal: Transaction = { ...shared, type: 'withdrawal', out, fee };
  const deposit: Transaction = { ...shared, type: 'deposit', account: toAccount, in: out };
  return { withdrawal, deposit };
}

function worthOfPart(value: NonNullable<Transaction['value']>, part: Leg, whole: Leg): Transaction['value'] {
  return { ...value, amount: Exact.of(value.amount).scaled(Exact.of(part.amount), Exact.of(whole.amount)).toString() };
}
