import type { Transaction } from '../../ledger/transaction';
import type { Booking } from './bookings';

/** Beyond this many swaps in one instant, working out which feeds which would take too long. */
const LONGEST_CHAIN = 50;

/** Oldest first. Within an instant, coins arrive before they leave, and otherwise the file's direction decides. */
export function inTimeOrder(bookings: readonly Booking[]): Booking[] {
  const lineOf = ({ rows }: Booking): number => rows[0]?.line ?? 0;
  const inFile = bookings.toSorted((a, b) => lineOf(a) - lineOf(b));
  const trend = inFile.reduce((sum, { time }, index) => sum + Math.sign(time - (inFile[index - 1]?.time ?? time)), 0);
  const direction = trend < 0 ? -1 : 1;
  const ordered = inFile.sort(
    (a, b) => a.time - b.time || stageOf(a.transaction) - stageOf(b.transaction) || direction * (lineOf(a) - lineOf(b)),
  );

  let start = 0;
  ordered.forEach((booking, index) => {
    const next = ordered[index + 1];
    if (next?.time === booking.time && stageOf(booking.transaction) === SWAP && stageOf(next.transaction) === SWAP)
      return;
    if (index > start && index - start < LONGEST_CHAIN)
      chained(ordered.slice(start, index + 1)).forEach((swap, place) => (ordered[start + place] = swap));
    start = index + 1;
  });
  return ordered;
}

const [ARRIVAL, SWAP, MOVE, DEPARTURE] = [0, 1, 2, 3];

function stageOf(transaction: Transaction): number {
  if (transaction.type === 'transfer') return MOVE;
  if (!transaction.in?.coin) return transaction.in && !transaction.out ? ARRIVAL : DEPARTURE;
  return transaction.out?.coin ? SWAP : ARRIVAL;
}

/** A swap that spends a coin comes after those that bring it. In a circle, the first goes first. */
function chained(waiting: Booking[]): Booking[] {
  const done: Booking[] = [];
  while (waiting.length > 0) {
    const free = waiting.findIndex(
      (swap) => !waiting.some((other) => other !== swap && other.transaction.in?.coin === swap.transaction.out?.coin),
    );
    done.push(...waiting.splice(Math.max(free, 0), 1));
  }
  return done;
}
