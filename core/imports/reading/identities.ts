import type { Leg } from '../../ledger/transaction';
import type { ReadTransaction } from '../file-result';
import type { Format } from '../format';
import type { Booking } from './bookings';

/** A long id that a spreadsheet took for a number, and so made the same as its neighbours. */
const RUINED_KEY = /\d[.,]\d+E\+\d\d/;

/** Stored ids are made from these, so a change here would make every file seem new. */
export function identify(bookings: readonly Booking[], format: Format): ReadTransaction[] {
  const occurrences = new Map<string, number>();
  return bookings.map((booking) => {
    const { key, transaction, rows } = booking;
    const content = contentOf(booking, format);
    const hasKey = !!key && (!!format.isLedger || !RUINED_KEY.test(key));
    const base = hasKey ? `id ${format.isLedger ? key : key.toLowerCase()}` : content;
    const occurrence = occurrences.get(base) ?? 0;
    occurrences.set(base, occurrence + 1);
    const identity = `${format.id} ${base} #${occurrence}`;
    // A row copied in a spreadsheet keeps its id, but is a new transaction.
    const id = format.isLedger && hasKey && occurrence === 0 ? key : undefined;
    return { transaction, lines: rows.map(({ line }) => line), identity, hasKey, content, id };
  });
}

function contentOf({ rows, transaction, time, account = '' }: Booking, { isLedger }: Format): string {
  let minute = isLedger ? Math.floor(time / 60_000) : Infinity;
  for (const { writtenMinute = Infinity } of rows) minute = Math.min(minute, writtenMinute);
  const legs = `${legOf(transaction.in)}|${legOf(transaction.out)}|${legOf(transaction.fee)}`;
  return `${minute === Infinity ? 'undated' : minute}|${transaction.type}|${legs}|${account.toLowerCase()}`;
}

function legOf(leg: Leg | undefined): string {
  return leg ? `${sixDigits(Number(leg.amount))} ${leg.asset.toUpperCase()}` : '';
}

/** As `toPrecision(6)`, in a third of the time, and rounding a final 5 up as a spreadsheet does. */
function sixDigits(amount: number): string {
  if (amount === 0) return '0';
  const power = Math.floor(Math.log10(amount) + 2e-7) - 5;
  return `${Math.round(amount / 10 ** power + 1e-7)}e${power}`;
}
