import { balanceOf, coinsIn, type Balance } from '../ledger/balances';
import { countCurrencies } from '../ledger/currency-uses';
import { compareEntries, type Entry, type Transaction } from '../ledger/transaction';
import type { Book } from './book';
import { bearsOnDoubles, putBackDoubles, takeOutDoubles } from './doubles';
import type { Edit } from './record';
import { isSameData } from './same-data';

/** These follow from the transactions. A record of an unknown kind may have such a name. */
const DERIVED = ['entries', 'balances', 'doubles', 'currencies', 'lastSequence'];

/**
 * The book that `bookOf` would give after these edits, without going over the whole ledger again. What the edits do not
 * touch keeps its identity. Meant for a few edits at a time.
 */
export function bookWith(book: Book, edits: readonly Edit[]): Book {
  const tables: Record<string, Map<string, unknown>> = {};
  for (const { kind, id, data } of edits) {
    if (!Object.hasOwn(book, kind) || kind === 'transaction' || DERIVED.includes(kind)) continue;
    const table = (tables[kind] ??= new Map<string, unknown>(book[kind]));
    if (data === null) table.delete(id);
    else table.set(id, data);
  }
  const written = edits.filter((edit) => edit.kind === 'transaction');
  if (written.length === 0) return { ...book, ...tables };

  const updated = withTransactions({ ...book, ...tables }, written);
  const doubles = updated.doubles === book.doubles ? [] : [book.doubles, updated.doubles];
  const doubled = doubles.flatMap(({ setAside, freed }) => [...setAside.keys(), ...freed]);
  const ids = new Set([
    ...written.map(({ id }) => id),
    ...doubled.filter((id) => !isSameData(book.transaction.get(id), updated.transaction.get(id))),
  ]);

  const entriesIn = ({ transaction: table }: Book): Entry[] =>
    [...ids].flatMap((id) => {
      const transaction = table.get(id);
      return transaction ? { id, transaction } : [];
    });
  const [gone, added] = [entriesIn(book), entriesIn(updated).sort(compareEntries)];
  const entries = replaced(book.entries, gone, added);

  const currencies = new Map(book.currencies);
  for (const { transaction } of gone) countCurrencies(currencies, transaction, -1);
  for (const { transaction } of added) countCurrencies(currencies, transaction, 1);
  const hasLostLast = lastSequenceOf(gone) === book.lastSequence && lastSequenceOf(added) < book.lastSequence;
  const lastSequence = hasLostLast ? lastSequenceOf(entries) : Math.max(book.lastSequence, lastSequenceOf(added));
  return { ...updated, entries, balances: balancesWith(book.balances, gone, added), currencies, lastSequence };
}

function balancesWith(before: Book['balances'], gone: readonly Entry[], added: readonly Entry[]): Map<string, Balance> {
  const balances = new Map(before);
  for (const coin of new Set([...gone, ...added].flatMap(({ transaction }) => coinsIn(transaction)))) {
    const names = ({ transaction }: Entry): boolean => coinsIn(transaction).includes(coin);
    const [held, leaving, coming] = [before.get(coin), gone.filter(names), added.filter(names)];
    const continued = leaving.length > 0 ? undefined : extended(coin, held, coming);
    const balance = continued ?? balanceOf(coin, replaced(held?.entries ?? [], leaving, coming));
    if (balance) balances.set(coin, balance);
    else balances.delete(coin);
  }
  return balances;
}

/** A copy of `entries`, still in ledger order. */
function replaced(entries: readonly Entry[], gone: readonly Entry[], added: readonly Entry[]): Entry[] {
  const copy = entries.slice();
  for (const entry of gone) {
    const place = placeFor(entry, copy);
    // Only a date that does not parse puts an entry where the search misses it.
    copy.splice(copy[place]?.id === entry.id ? place : copy.findIndex(({ id }) => id === entry.id), 1);
  }
  for (const entry of added) copy.splice(placeFor(entry, copy), 0, entry);
  return copy;
}

function lastSequenceOf(entries: readonly Entry[]): number {
  return entries.reduce((highest, { transaction }) => Math.max(highest, transaction.sequence), 0);
}

/** Leaves the entries and balances as they were. */
function withTransactions(book: Book, edits: readonly { id: string; data: Transaction | null }[]): Book {
  const transaction = new Map(book.transaction);
  const mayDouble = edits.some(({ id }) => bearsOnDoubles(id, book.doubles));
  if (mayDouble) putBackDoubles(transaction, book.doubles);
  for (const { id, data } of edits) {
    if (data === null) transaction.delete(id);
    else transaction.set(id, data);
  }
  if (!mayDouble) return { ...book, transaction };
  const doubles = takeOutDoubles(transaction);
  if (doubles.conflicts.size + book.doubles.conflicts.size === 0) return { ...book, transaction, doubles };
  const stored = [...book.conflict].filter(([id]) => !book.doubles.conflicts.has(id));
  return { ...book, transaction, doubles, conflict: new Map([...stored, ...doubles.conflicts]) };
}

/** Only entries that come after all of the coin's others can be added on, since a balance stops at zero. */
function extended(coin: string, balance: Balance | undefined, added: readonly Entry[]): Balance | undefined {
  const [last, first] = [balance?.entries.at(-1), added[0]];
  if (!balance || !last || !first || compareEntries(last, first) > 0) return undefined;
  return balanceOf(coin, added, balance);
}

function placeFor(entry: Entry, entries: readonly Entry[]): number {
  let [start, end] = [0, entries.length];
  while (start < end) {
    const middle = (start + end) >> 1;
    if (compareEntries(entries[middle] ?? entry, entry) < 0) start = middle + 1;
    else end = middle;
  }
  return start;
}
