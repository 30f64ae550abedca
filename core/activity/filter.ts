import type { Entry, Transaction } from '../ledger/transaction';
import { KIND_WORDS, kindOf } from './kind';

/** An empty part lets everything through. */
export interface Filter {
  readonly coin: string;
  readonly account: string;
  readonly type: string;
  /** Local days as YYYY-MM-DD, both included. */
  readonly from: string;
  readonly to: string;
  /** Words that must all occur, in any order. */
  readonly search: string;
}

export const NO_FILTER: Filter = { coin: '', account: '', type: '', from: '', to: '', search: '' };

type Test = (transaction: Transaction) => boolean;

/** The entries that pass, newest first. `coinNames` gives each coin's name by its id. */
export function matching(entries: readonly Entry[], filter: Filter, coinNames: ReadonlyMap<string, string>): Entry[] {
  const tests = testsOf(filter, coinNames);
  return entries.filter(({ transaction }) => tests.every((passes) => passes(transaction))).reverse();
}

export function accountsIn(entries: readonly Entry[]): string[] {
  const accounts = new Set<string>();
  for (const { transaction } of entries) {
    if (transaction.account) accounts.add(transaction.account);
    if (transaction.toAccount) accounts.add(transaction.toAccount);
  }
  return [...accounts].sort((a, b) => a.localeCompare(b));
}

function testsOf({ coin, account, type, from, to, search }: Filter, coinNames: ReadonlyMap<string, string>): Test[] {
  const tests: Test[] = [];
  const [start, end] = [Date.parse(`${from}T00:00`), Date.parse(`${to}T23:59:59.999`)];
  if (coin) tests.push(namesOneOf(new Set([coin])));
  if (account) tests.push((each) => each.account === account || each.toAccount === account);
  if (type) tests.push((each) => kindOf(each) === type);
  if (!Number.isNaN(start)) tests.push(({ date }) => Date.parse(date) >= start);
  if (!Number.isNaN(end)) tests.push(({ date }) => Date.parse(date) <= end);
  for (const word of fold(search).match(/\S+/g) ?? []) {
    const named = [...coinNames].filter(([, name]) => fold(name).includes(word));
    const namesCoin = namesOneOf(new Set(named.map(([id]) => id)));
    // Amounts are stored bare, but shown grouped or with a decimal comma.
    const isFigure = /^\d+(,\d+)+(\.\d*)?$/.test(word);
    const spellings = isFigure ? [word, word.replaceAll(',', ''), word.replace(',', '.')] : [word];
    tests.push((each) => namesCoin(each) || spellings.some((spelling) => textOf(each).includes(spelling)));
  }
  return tests;
}

function namesOneOf(coins: ReadonlySet<string | undefined>): Test {
  return (each) => coins.has(each.in?.coin) || coins.has(each.out?.coin) || coins.has(each.fee?.coin);
}

/** Kept between keystrokes. A transaction is never changed in place, so its text cannot go stale. */
const texts = new WeakMap<Transaction, string>();

function textOf(transaction: Transaction): string {
  const known = texts.get(transaction);
  if (known !== undefined) return known;
  const { in: received, out, fee, value, account, toAccount, note } = transaction;
  const { name, done } = KIND_WORDS[kindOf(transaction)];
  const legs = [received, out, fee].map((leg) => leg && `${leg.amount} ${leg.asset}`);
  const text = fold([name, done, ...legs, value?.amount, account, toAccount, note].join(' '));
  texts.set(transaction, text);
  return text;
}

/** Drops case and accents. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}
