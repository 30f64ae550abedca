import * as z from 'zod/mini';
import { LIMITS } from '../limits';
import { instant } from '../market/api';
import { decimalString } from '../money/decimal';
import { eachInSteps, sortedInSteps, type Steps } from '../steps';

export const label = z.string().check(z.maxLength(LIMITS.nameLength));

/** A CoinGecko id, `custom:…` for a coin that the user made, or `ticker:…` for one not yet identified. */
export const coinId = label.check(z.minLength(1));

export const currencyCode = z.string().check(z.regex(/^[A-Z]{3}$/));

/** With `coin` it is a coin whose ticker was `asset`; without, `asset` is a fiat currency. */
const legSchema = z.looseObject({ amount: decimalString, asset: label, coin: z.optional(coinId) });
export type Leg = z.infer<typeof legSchema>;

const rowSchema = z.looseObject({
  date: instant,
  /** Orders transactions of one instant. Ties go by id. */
  sequence: z.int(),
  type: z.enum(['trade', 'deposit', 'withdrawal', 'transfer', 'income', 'spend']),
  account: z.optional(label),
  toAccount: z.optional(label),
  in: z.optional(legSchema),
  out: z.optional(legSchema),
  /** Paid on top of the legs. */
  fee: z.optional(legSchema),
  value: z.optional(z.looseObject({ amount: decimalString, currency: currencyCode })),
  note: z.optional(z.string().check(z.maxLength(LIMITS.noteLength))),
  /** The import that brought it. */
  import: z.optional(label),
});

export const transactionSchema = z.looseObject({
  ...rowSchema.shape,
  /** The two rows that an import made this transfer from, kept so that undoing it can give either back. */
  linked: z.optional(z.looseObject({ withdrawal: rowSchema, deposit: rowSchema })),
});
export type Transaction = z.infer<typeof transactionSchema>;

export interface Entry {
  readonly id: string;
  readonly transaction: Transaction;
}

/** The order in which entries apply, which is the same on every device. */
export function inLedgerOrder(transactions: ReadonlyMap<string, Transaction>): Entry[] {
  return [...transactions].map(timed).sort(compareTimed);
}

export function* inLedgerOrderInSteps(transactions: ReadonlyMap<string, Transaction>): Steps<Entry[]> {
  const entries: TimedEntry[] = [];
  yield* eachInSteps(transactions, (pair) => entries.push(timed(pair)));
  return yield* sortedInSteps(entries, compareTimed);
}

/** The same order, for placing a single entry. */
export function compareEntries({ id, transaction: a }: Entry, { id: other, transaction: b }: Entry): number {
  return Date.parse(a.date) - Date.parse(b.date) || a.sequence - b.sequence || (id < other ? -1 : 1);
}

/** A sort would otherwise parse each date many times. */
type TimedEntry = Entry & { readonly time: number };

function timed([id, transaction]: [string, Transaction]): TimedEntry {
  return { id, transaction, time: Date.parse(transaction.date) };
}

function compareTimed(a: TimedEntry, b: TimedEntry): number {
  return a.time - b.time || a.transaction.sequence - b.transaction.sequence || (a.id < b.id ? -1 : 1);
}
