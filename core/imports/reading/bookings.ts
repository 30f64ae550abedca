import type { Leg, Transaction } from '../../ledger/transaction';
import { LIMITS } from '../../limits';
import { quoted, RowError } from '../cells';
import type { Draft } from '../format';
import type { SheetRow } from './cell-reader';
import { FileError } from './stops';
import type { Tickers } from './tickers';

export interface Booking {
  readonly rows: readonly SheetRow[];
  readonly transaction: Transaction;
  readonly time: number;
  readonly key: string | undefined;
  /** As the file names it. */
  readonly account: string | undefined;
}

const STORABLE = /^\d+(?:\.\d+)?$/;

/** Turns a format's drafts into transactions that can be stored. */
export class Bookings {
  readonly all: Booking[] = [];

  constructor(
    private readonly tickers: Tickers,
    private readonly usualAccount: string,
  ) {}

  get count(): number {
    return this.all.length;
  }

  add(rows: readonly SheetRow[], draft: Draft, time: number, key: string | undefined): void {
    if (this.count >= LIMITS.transactions)
      throw new FileError(
        `It has more than ${LIMITS.transactions.toLocaleString('en')} transactions, which is the limit.`,
      );
    const line = rows[0]?.line ?? 0;
    const { date, type, account, toAccount, value, note } = draft;
    const transaction: Transaction = { date, sequence: this.count, type };
    if (account || this.usualAccount) transaction.account = account ? name(account) : this.usualAccount;
    if (draft.in) transaction.in = this.leg(draft.in, line);
    if (draft.out) transaction.out = this.leg(draft.out, line);
    if (draft.fee) transaction.fee = this.leg(draft.fee, line);
    if (value) transaction.value = { amount: storable(value.amount), currency: currencyCode(value.currency) };
    if (toAccount) transaction.toAccount = name(toAccount);
    if (note) transaction.note = within(LIMITS.noteLength, note, 'The note');
    this.all.push({ rows, transaction, time, key, account });
  }

  /** Removes those after the first `count`, and gives their rows. */
  takeBack(count: number): SheetRow[] {
    return this.all.splice(count).flatMap(({ rows }) => rows);
  }

  private leg(leg: Leg, line: number): Leg {
    storable(leg.amount);
    if (leg.coin) [leg.coin, leg.asset].forEach(name);
    return this.tickers.resolve(leg, line);
  }
}

function storable(amount: string): string {
  if (!STORABLE.test(amount)) throw new RowError(`The amount ${quoted(amount)} should be 0 or more here.`);
  return within(2 * (LIMITS.numberLength + LIMITS.numberExponent) + 2, amount, 'An amount');
}

function currencyCode(text: string): string {
  if (!/^[a-z]{3}$/i.test(text)) throw new RowError(`${quoted(text)} is not a currency such as USD.`);
  return text.toUpperCase();
}

function name(text: string): string {
  return within(LIMITS.nameLength, text, 'A name');
}

function within(length: number, text: string, what: string): string {
  if (text.length > length) throw new RowError(`${what} has over ${length.toLocaleString('en')} characters.`);
  return text;
}
