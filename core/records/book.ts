import { RunningBalances, type Balance } from '../ledger/balances';
import { countCurrencies, type CurrencyUses } from '../ledger/currency-uses';
import { METHODS, type Method } from '../ledger/results';
import { inLedgerOrderInSteps, type Entry } from '../ledger/transaction';
import { COIN_CURRENCIES, DEFAULT_CURRENCY } from '../money/currencies';
import { atOnce, eachInSteps, type Steps } from '../steps';
import { takeOutDoubles, type Doubles } from './doubles';
import type { Edit, RecordData, RecordKind } from './record';
import type { Summary } from './summary';

type Tables = { readonly [Kind in RecordKind]: ReadonlyMap<string, RecordData[Kind]> };

/** Everything that the user entered and has not deleted, with the balances that follow from it. */
export interface Book extends Tables {
  readonly entries: readonly Entry[];
  readonly balances: ReadonlyMap<string, Balance>;
  readonly doubles: Doubles;
  readonly currencies: CurrencyUses;
  /** The highest `sequence` of any entry, and at least 0. */
  readonly lastSequence: number;
}

export function bookOf(records: Iterable<Edit>): Book {
  return atOnce(bookInSteps(records));
}

export function* bookInSteps(records: Iterable<Edit>): Steps<Book> {
  const tables = {
    transaction: new Map(),
    holding: new Map(),
    coin: new Map(),
    price: new Map(),
    watch: new Map(),
    setting: new Map(),
    import: new Map(),
    undone: new Map(),
    conflict: new Map(),
  };
  yield* eachInSteps(records, ({ kind, id, data }) => {
    if (!Object.hasOwn(tables, kind)) return;
    if (data === null) tables[kind].delete(id);
    else tables[kind].set(id, data);
  });
  yield;
  const doubles = takeOutDoubles(tables.transaction);
  for (const [id, conflict] of doubles.conflicts) tables.conflict.set(id, conflict);
  const entries = yield* inLedgerOrderInSteps(tables.transaction);

  const running = new RunningBalances();
  const currencies = new Map<string, number>();
  let lastSequence = 0;
  yield* eachInSteps(entries, (entry) => {
    running.apply(entry);
    countCurrencies(currencies, entry.transaction, 1);
    lastSequence = Math.max(lastSequence, entry.transaction.sequence);
  });
  return { ...tables, entries, balances: running.now(), doubles, currencies, lastSequence };
}

export function mainCurrencyOf(book: Summary): string {
  const chosen = book.setting.get('currency')?.value ?? '';
  return /^[A-Z]{3}$/.test(chosen) ? chosen : DEFAULT_CURRENCY;
}

export function methodOf(book: Summary): Method {
  return METHODS.find((method) => method === book.setting.get('method')?.value) ?? 'fifo';
}

export function heldCoins(book: Summary): string[] {
  return [...book.balances].filter(([, { amount }]) => amount.gt(0)).map(([id]) => id);
}

/** The coins whose prices valuing the book may take: those held, and those that values are shown in. */
export function coinsToPrice(book: Summary): string[] {
  return [...new Set([...heldCoins(book), ...COIN_CURRENCIES.values()])];
}
