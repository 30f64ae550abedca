import type { Entry, Transaction } from '../../ledger/transaction';
import { marksOf } from './row-ids';

/** Trades of a file that something else seems to describe too. */
export interface SameTrades {
  readonly count: number;
  /** The other file, or null for the ledger. */
  readonly otherFile: string | null;
}

/**
 * Notices one trade in two kinds of export, such as Binance's trades and its transactions. They split fills and count
 * fees differently, so they cannot be merged row by row: the user must choose.
 */
export class TradeIndex {
  /** By likeness, then by format: the file that has such a trade. */
  private readonly seen = new Map<string, Map<string, string | null>>();

  add(entries: readonly Entry[], file: string | null): void {
    for (const { id, transaction } of entries) {
      for (const likeness of likenessesOf(transaction)) {
        const formats = this.seen.get(likeness) ?? new Map<string, string | null>();
        this.seen.set(likeness, formats.set(formatOf(id, file), file));
      }
    }
  }

  /** Call it before adding the file. */
  find(entries: readonly Entry[], file: string): SameTrades[] {
    const counts = new Map<string | null, number>();
    for (const { id, transaction } of this.seen.size > 0 ? entries : []) {
      const [, other] =
        likenessesOf(transaction)
          .flatMap((likeness) => [...(this.seen.get(likeness) ?? [])])
          .find(([format]) => format !== formatOf(id, file)) ?? [];
      if (other !== undefined) counts.set(other, (counts.get(other) ?? 0) + 1);
    }
    return [...counts].map(([otherFile, count]) => ({ otherFile, count }));
  }
}

function formatOf(id: string, file: string | null): string {
  return marksOf(id)?.format ?? `own:${file}`;
}

/** The same pair in the same minute, or for the same amount of a coin on the same day. */
function likenessesOf({ type, date, in: received, out }: Transaction): string[] {
  if (type !== 'trade' || !received || !out) return [];
  const pair = `${received.coin ?? received.asset}|${out.coin ?? out.asset}`;
  const amount = Number((received.coin ? received : out).amount);
  return [`${pair}|${date.slice(0, 16)}`, `${pair}|${date.slice(0, 10)}|${amount}`];
}
