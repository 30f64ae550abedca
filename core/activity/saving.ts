import { transactionSchema, type Entry, type Leg, type Transaction } from '../ledger/transaction';
import { LIMITS } from '../limits';
import { nameEdits, nextSequence, type Moment } from '../portfolio/holding-edits';
import type { Book } from '../records/book';
import type { Edit } from '../records/record';
import { isSameData } from '../records/same-data';
import { asksForWorth, assetIn, hasCashLeg, instantIn, type Asset, type TransactionFields } from './fields';
import { kindOf, mainSideOf, typeOf } from './kind';
import { figureIn } from './triangle';

export interface FilledForm {
  readonly fields: TransactionFields;
  /** The transaction that is edited or copied, and the fields as they first showed it. */
  readonly source: { readonly transaction: Transaction; readonly fields: TransactionFields } | null;
  readonly locale: string;
}

/**
 * The transaction that the form stands for. Only what differs from the first fields is laid over the source, so
 * whatever the user left alone stays as stored, whether or not the form could show it.
 */
export function transactionIn({ fields, source, locale }: FilledForm): Transaction {
  const after = shownBy(fields, locale);
  if (!source) return patched({}, {}, after) as Transaction;
  const [stored, before] = [source.transaction, shownBy(source.fields, locale)];
  if (fields.kind !== source.fields.kind) {
    // Every stored leg is up for change: one that the old kind did not show would move coins unseen under the new.
    const legOn = (side: 'in' | 'out'): Leg | undefined => stored[side] && (before[side] ?? stored[side]);
    return patched(stored, { ...before, in: legOn('in'), out: legOn('out') }, after) as Transaction;
  }
  if (fields.kind !== 'transfer') return patched(stored, before, after) as Transaction;

  // A transfer may name its coins as leaving, as arriving, or as both.
  const isMirrored = stored.in && (!stored.out || isSameLeg(stored.in, stored.out));
  const asStored = (shown: Transaction): Transaction =>
    isMirrored ? { ...shown, in: shown.out, out: stored.out && shown.out } : shown;
  return patched(stored, asStored(before), asStored(after)) as Transaction;
}

/** A leg that the form has no place for, such as one that leaves in a deposit. Saving keeps it. */
export function unshownLegOf(transaction: Transaction): { side: 'in' | 'out'; leg: Leg } | null {
  const kind = kindOf(transaction);
  const side = mainSideOf(kind) === 'in' ? 'out' : 'in';
  const leg = transaction[side];
  if (!leg || transaction.type === 'trade') return null;
  return kind === 'transfer' && (!transaction.out || isSameLeg(leg, transaction.out)) ? null : { side, leg };
}

/** A transaction to start another from. What ties the first to its import stays behind. */
export function copyOf(transaction: Transaction, now: number): Transaction {
  const { type, account, toAccount, in: received, out, fee, value, note } = transaction;
  const date = new Date(now).toISOString();
  return patched(
    {},
    {},
    { date, sequence: 0, type, account, toAccount, in: received, out, fee, value, note },
  ) as Transaction;
}

export function addTransaction(book: Book, form: FilledForm, moment: Moment): Edit[] {
  const data = checked({ ...transactionIn(form), sequence: nextSequence(book) });
  return [{ kind: 'transaction', id: moment.newId(), data }, ...namesOf(book, form.fields, data, null)];
}

/** Builds on what is stored now, so that a change from another tab to another field is not taken back. */
export function editTransaction(book: Book, id: string, form: FilledForm): Edit[] {
  const stored = book.transaction.get(id);
  // Field by field, the changes fit only a transaction that still has the same legs.
  const hasSameShape = stored && form.source && shapeOf(stored) === shapeOf(form.source.transaction);
  const source = hasSameShape ? { ...form.source, transaction: stored } : form.source;
  const data = checked(transactionIn({ ...form, source }));
  if (isSameData(data, stored)) return [];
  return [{ kind: 'transaction', id, data }, ...namesOf(book, form.fields, data, stored ?? null)];
}

export function deleteTransactions(entries: readonly Pick<Entry, 'id'>[]): Edit[] {
  return entries.map(({ id }) => ({ kind: 'transaction', id, data: null }));
}

/** The transaction that the fields alone make. */
function shownBy(fields: TransactionFields, locale: string): Transaction {
  const { kind, currency } = fields;
  const legOf = (asset: Asset | null, text: string): Leg | undefined => {
    const amount = figureIn(text, locale);
    if (!asset || amount === null) return undefined;
    return { amount, asset: asset.symbol.slice(0, LIMITS.nameLength), coin: asset.coin?.id };
  };
  const main = legOf(assetIn(fields, 'main'), fields.amount);
  const worth = asksForWorth(fields) ? legOf({ symbol: currency }, fields.total) : undefined;
  const other = hasCashLeg(kind) ? worth : legOf(assetIn(fields, 'received'), fields.receivedAmount);
  return {
    date: instantIn(fields) ?? fields.instant,
    sequence: 0,
    type: typeOf(kind),
    account: fields.account.trim() || undefined,
    toAccount: (kind === 'transfer' && fields.toAccount.trim()) || undefined,
    ...(mainSideOf(kind) === 'in' ? { in: main, out: other } : { in: other, out: main }),
    fee: legOf(assetIn(fields, 'fee'), fields.feeAmount),
    value: worth && !hasCashLeg(kind) ? { amount: worth.amount, currency } : undefined,
    note: fields.note.trim() || undefined,
  };
}

/** `stored` with the changes that lead from `before` to `after`. */
function patched(stored: unknown, before: unknown, after: unknown): unknown {
  if (isSameData(before, after)) return stored;
  if (!isRecord(after)) return after;
  const [kept, earlier] = isRecord(stored) && isRecord(before) ? [stored, before] : [{}, {}];
  const changed = Object.keys({ ...earlier, ...after }).map((key) => [
    key,
    patched(kept[key], earlier[key], after[key]),
  ]);
  const all: [string, unknown][] = Object.entries({ ...kept, ...Object.fromEntries(changed) });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isSameLeg(a: Leg, b: Leg): boolean {
  return a.amount === b.amount && a.asset === b.asset && a.coin === b.coin;
}

function shapeOf(transaction: Transaction): string {
  return [kindOf(transaction), transaction.in?.coin, transaction.out?.coin].join();
}

/** A record that a restore would refuse must never be written. */
function checked(transaction: Transaction): Transaction {
  const fault = transactionSchema.safeParse(transaction).error?.issues[0]?.path.join(' ');
  if (fault !== undefined) throw new Error(`The transaction’s ${fault} is out of range.`);
  return transaction;
}

/** Names the coins that are new to the transaction. */
function namesOf(book: Book, fields: TransactionFields, saved: Transaction, stored: Transaction | null): Edit[] {
  const names = (transaction: Transaction | null, id: string): boolean =>
    [transaction?.in, transaction?.out, transaction?.fee].some((leg) => leg?.coin === id);
  const coins = (['main', 'received', 'fee'] as const).flatMap((part) => assetIn(fields, part)?.coin ?? []);
  return [...new Map(coins.map((coin) => [coin.id, coin])).values()]
    .filter(({ id }) => names(saved, id) && !names(stored, id))
    .flatMap((coin) => nameEdits(book, coin));
}
