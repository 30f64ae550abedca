import { balancesOf, type Balance } from '../ledger/balances';
import { METHODS, type Method } from '../ledger/results';
import { inLedgerOrder, type Entry } from '../ledger/transaction';
import { COIN_CURRENCIES, DEFAULT_CURRENCY } from '../money/currencies';
import { takeOutDoubles, type Doubles } from './doubles';
import type { Edit, RecordData, RecordKind } from './record';

type Tables = { readonly [Kind in RecordKind]: ReadonlyMap<string, RecordData[Kind]> };

/** Everything that the user entered and has not deleted, with the balances that follow from it. */
export interface Book extends Tables {
  readonly entries: readonly Entry[];
  readonly balances: ReadonlyMap<string, Balance>;
  readonly doubles: Doubles;
}

export function bookOf(records: Iterable<Edit>): Book {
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
  for (const { kind, id, data } of records) {
    if (!Object.hasOwn(tables, kind)) continue;
    if (data === null) tables[kind].delete(id);
    else tables[kind].set(id, data);
  }
  const doubles = takeOutDoubles(tables.transaction);
  for (const [id, conflict] of doubles.conflicts) tables.conflict.set(id, conflict);
  const entries = inLedgerOrder(tables.transaction);
  return { ...tables, entries, balances: balancesOf(entries), doubles };
}

export function mainCurrencyOf(book: Book): string {
  const chosen = book.setting.get('currency')?.value ?? '';
  return /^[A-Z]{3}$/.test(chosen) ? chosen : DEFAULT_CURRENCY;
}

export function methodOf(book: Book): Method {
  return METHODS.find((method) => method === book.setting.get('method')?.value) ?? 'fifo';
}

export function heldCoins(book: Book): string[] {
  return [...book.balances].filter(([, { amount }]) => amount.gt(0)).map(([id]) => id);
}

/** The coins whose prices valuing the book may take: those held, and those that values are shown in. */
export function coinsToPrice(book: Book): string[] {
  return [...new Set([...heldCoins(book), ...COIN_CURRENCIES.values()])];
}
