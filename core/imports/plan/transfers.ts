import type { Entry, Leg, Transaction } from '../../ledger/transaction';
import { LIMITS } from '../../limits';
import { groupBy } from './group-by';
import { transferOf } from './linked-rows';
import { linkedIds, linkId } from './row-ids';

const HOUR = 3_600_000;
const LONGEST_WAIT = 72 * HOUR;
/** Services stamp a withdrawal when it is confirmed, which may be after the other side saw it. */
const LONGEST_LEAD = 2 * HOUR;
/** The share of a withdrawal that may go missing on the way, as a fee that the file does not name. */
const LARGEST_LOSS = 0.05;
/** Bounds the work for each withdrawal, however many deposits are near it. */
const MOST_TRIES = 32;

export interface TransferMatch {
  /** The id that the transfer gets. */
  readonly id: string;
  readonly withdrawal: Entry;
  readonly deposit: Entry;
  /** Changes every balance by just what the two rows did. */
  readonly transfer: Transaction;
}

interface End {
  readonly entry: Entry;
  readonly leg: Leg;
  readonly time: number;
  /** Only for finding candidates. */
  readonly size: number;
  isTaken: boolean;
}

interface Pass {
  readonly earliest: number;
  readonly shelfOf: (deposit: End) => string;
  readonly shelvesFor: (withdrawal: End) => string[];
}

const exactShelf = ({ leg, size }: End): string => `${leg.coin}|${size}`;
const bandOf = ({ size }: End): number => Math.floor(Math.log(size) / -Math.log(1 - LARGEST_LOSS));
const SAME_AMOUNT = { shelfOf: exactShelf, shelvesFor: (end: End): string[] => [exactShelf(end)] };
const NEAR_AMOUNT = {
  shelfOf: (end: End): string => `${end.leg.coin}|${bandOf(end)}`,
  shelvesFor: (end: End): string[] => [0, -1, 1].map((step) => `${end.leg.coin}|${bandOf(end) + step}`),
};

/** The surest matches are made first. */
const PASSES: readonly Pass[] = [
  { ...SAME_AMOUNT, earliest: 0 },
  { ...SAME_AMOUNT, earliest: -LONGEST_LEAD },
  { ...NEAR_AMOUNT, earliest: 0 },
  { ...NEAR_AMOUNT, earliest: -LONGEST_LEAD },
];

/** Pairs withdrawals with the deposits that they became in other accounts, oldest first, in O(n log n). */
export function matchTransfers(
  entries: Iterable<Entry>,
  mayPair: (withdrawal: Entry, deposit: Entry) => boolean = () => true,
): TransferMatch[] {
  const { withdrawals, deposits } = endsOf(entries);
  const matches = new Map<End, TransferMatch>();

  for (const { earliest, shelfOf, shelvesFor } of PASSES) {
    // Newest first, so that the next in time is at the end, where taking it out is cheap.
    const shelves = groupBy(deposits.filter(({ isTaken }) => !isTaken).reverse(), shelfOf);
    const takeFrom = (shelf: End[], withdrawal: End): TransferMatch | null => {
      while ((shelf.at(-1)?.time ?? Infinity) < withdrawal.time + earliest) shelf.pop();
      for (let back = 1; back <= MOST_TRIES; back++) {
        const deposit = shelf.at(-back);
        if (!deposit || deposit.time > withdrawal.time + LONGEST_WAIT) break;
        const match =
          couldBecome(withdrawal, deposit) && mayPair(withdrawal.entry, deposit.entry) && join(withdrawal, deposit);
        if (!match) continue;
        deposit.isTaken = true;
        shelf.splice(-back, 1);
        return match;
      }
      return null;
    };
    for (const withdrawal of withdrawals) {
      for (const name of matches.has(withdrawal) ? [] : shelvesFor(withdrawal)) {
        const match = takeFrom(shelves.get(name) ?? [], withdrawal);
        if (!match) continue;
        matches.set(withdrawal, match);
        break;
      }
    }
  }
  return withdrawals.flatMap((withdrawal) => matches.get(withdrawal) ?? []);
}

function endsOf(entries: Iterable<Entry>): { withdrawals: End[]; deposits: End[] } {
  const withdrawals: End[] = [];
  const deposits: End[] = [];
  for (const entry of entries) {
    const { type, account, date, in: received, out } = entry.transaction;
    const leg = type === 'withdrawal' && !received ? out : type === 'deposit' && !out ? received : undefined;
    const size = Number(leg?.amount);
    if (!leg?.coin || !account || size === 0) continue;
    (type === 'deposit' ? deposits : withdrawals).push({ entry, leg, size, time: Date.parse(date), isTaken: false });
  }
  const byTime = (a: End, b: End): number => a.time - b.time || (a.entry.id < b.entry.id ? -1 : 1);
  return { withdrawals: withdrawals.sort(byTime), deposits: deposits.sort(byTime) };
}

function couldBecome(withdrawal: End, deposit: End): boolean {
  const isElsewhere = withdrawal.entry.transaction.account !== deposit.entry.transaction.account;
  return isElsewhere && deposit.size >= withdrawal.size * (1 - LARGEST_LOSS);
}

function join({ entry: withdrawal }: End, { entry: deposit }: End): TransferMatch | null {
  const id = linkId(withdrawal.id, deposit.id);
  const transfer = transferOf(withdrawal.transaction, deposit.transaction);
  return transfer && id.length <= LIMITS.nameLength && linkedIds(id) ? { id, withdrawal, deposit, transfer } : null;
}
