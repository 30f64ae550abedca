import { applyEntry, balancesOf, type Balance } from '../ledger/balances';
import { compareEntries, type Entry, type Transaction } from '../ledger/transaction';
import type { Book } from './book';
import { putBackDoubles, takeOutDoubles } from './doubles';
import type { Edit } from './record';
import { isSameData } from './same-data';

/**
 * The book that `bookOf` would give after these edits, without going over the whole ledger again. What the edits do not
 * touch keeps its identity. Meant for a few edits at a time.
 */
export function bookWith(book: Book, edits: readonly Edit[]): Book {
  const tables: Record<string, Map<string, unknown>> = {};
  for (const { kind, id, data } of edits) {
    if (!Object.hasOwn(book, kind) || ['transaction', 'entries', 'balances', 'doubles'].includes(kind)) continue;
    const table = (tables[kind] ??= new Map<string, unknown>(book[kind]));
    if (data === null) table.delete(id);
    else table.set(id, data);
  }
  const written = edits.filter((edit) => edit.kind === 'transaction');
  if (written.length === 0) return { ...book, ...tables };

  const updated = withTransactions({ ...book, ...tables }, written);
  const doubled = [book.doubles, updated.doubles].flatMap(({ setAside, freed }) => [...setAside.keys(), ...freed]);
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
  const entries = gone.length ? book.entries.filter(({ id }) => !ids.has(id)) : [...book.entries];
  for (const entry of added) entries.splice(placeFor(entry, entries), 0, entry);

  const balances = new Map(book.balances);
  for (const coin of new Set([...gone, ...added].flatMap(({ transaction }) => coinsIn(transaction)))) {
    const names = ({ transaction }: Entry): boolean => coinsIn(transaction).includes(coin);
    const continued = gone.some(names) ? undefined : extended(coin, book.balances.get(coin), added.filter(names));
    const balance = continued ?? balancesOf(entries.filter(names)).get(coin);
    if (balance) balances.set(coin, balance);
    else balances.delete(coin);
  }
  return { ...updated, entries, balances };
}

/** Leaves the entries and balances as they were. */
function withTransactions(book: Book, edits: readonly { id: string; data: Transaction | null }[]): Book {
  const transaction = new Map(book.transaction);
  putBackDoubles(transaction, book.doubles);
  for (const { id, data } of edits) {
    if (data === null) transaction.delete(id);
    else transaction.set(id, data);
  }
  const doubles = takeOutDoubles(transaction);
  if (doubles.conflicts.size + book.doubles.conflicts.size === 0) return { ...book, transaction, doubles };
  const stored = [...book.conflict].filter(([id]) => !book.doubles.conflicts.has(id));
  return { ...book, transaction, doubles, conflict: new Map([...stored, ...doubles.conflicts]) };
}

/** Only entries that come after all of the coin's others can be added on, since a balance stops at zero. */
function extended(coin: string, balance: Balance | undefined, added: readonly Entry[]): Balance | undefined {
  const [last, first] = [balance?.entries.at(-1), added[0]];
  if (!balance || !last || !first || compareEntries(last, first) > 0) return undefined;
  const balances = new Map([[coin, { ...balance, entries: [...balance.entries] }]]);
  for (const entry of added) applyEntry(balances, entry);
  return balances.get(coin);
}

function coinsIn({ in: received, out, fee }: Transaction): string[] {
  return [received?.coin, out?.coin, fee?.coin].filter((coin) => coin !== undefined);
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
