import type { Transaction } from '../ledger/transaction';
import type { Quote } from '../market/api';
import { addHolding, editHolding, type HoldingInput, type Moment } from '../portfolio/holding-edits';
import type { PriceList } from '../portfolio/price-list';
import type { Coin } from '../portfolio/valuation';
import { bookOf, type Book } from '../records/book';
import { completeEdits } from '../records/complete-edits';
import { applyEdit, keyOf, undoOf, type Edit, type StoredRecord } from '../records/record';

export const NOON = '2026-03-01T12:00:00.000Z';

export const BTC: Coin = { id: 'bitcoin', symbol: 'BTC', name: 'Bitcoin' };
export const ETH: Coin = { id: 'ethereum', symbol: 'ETH', name: 'Ethereum' };
export const SHIB: Coin = { id: 'shiba-inu', symbol: 'SHIB', name: 'Shiba Inu' };
export const OWN: Coin = { id: 'custom:1', symbol: 'OWN', name: 'My own coin' };

export function quote(coin: Coin, usd: string | null, more: Partial<Quote> = {}): Quote {
  return { ...coin, rank: null, usd, change24h: null, at: usd && NOON, ...more };
}

export function priceList(quotes: Quote[], rates: Record<string, string> = {}): PriceList {
  return { quotes: new Map(quotes.map((each) => [each.id, each])), rates: { USD: '1', ...rates }, ratesDate: null };
}

export function leg(coin: Coin, amount: string) {
  return { amount, asset: coin.symbol, coin: coin.id };
}

function input(coin: Coin, amount: string, more: Partial<HoldingInput>): HoldingInput {
  return { coin, amount, paid: null, date: null, account: '', showIn: null, ...more };
}

/** Records in memory, written the way the app writes them. */
export class TestDevice {
  readonly records = new Map<string, StoredRecord>();
  private ids = 0;
  readonly newId = () => `${this.name}-${++this.ids}`;
  private readonly moment: Moment = { now: Date.parse(NOON), newId: this.newId };

  constructor(private readonly name = 'phone') {}

  get book(): Book {
    return bookOf(this.records.values());
  }

  get all(): StoredRecord[] {
    return [...this.records.values()];
  }

  /** What is held, by ticker. */
  get amounts(): Record<string, string> {
    const held = [...this.book.balances.values()].filter(({ amount }) => !amount.isZero());
    return Object.fromEntries(held.map(({ symbol, amount }) => [symbol, amount.toFixed()]));
  }

  /** What is stored and not deleted, without versions. */
  get contents(): Record<string, unknown> {
    return Object.fromEntries(this.all.flatMap((record) => (record.data ? [[keyOf(record), record.data]] : [])));
  }

  get transactions(): Transaction[] {
    return this.book.entries.map(({ transaction }) => transaction);
  }

  /** Returns the edits that undo the write. */
  write(...edits: Edit[]): Edit[] {
    const undo = edits.map((edit) => undoOf(this.records.get(keyOf(edit)), edit));
    for (const edit of edits) this.put([applyEdit(this.records.get(keyOf(edit)), edit, this.newId())]);
    return undo;
  }

  /** Writes what the user asked for, with what follows from it for the records that the book leaves out. */
  save(edits: readonly Edit[]): Edit[] {
    return this.write(...completeEdits(this.book, edits));
  }

  put(records: readonly StoredRecord[]): this {
    for (const record of records) this.records.set(keyOf(record), record);
    return this;
  }

  add(coin: Coin, amount: string, more: Partial<HoldingInput> = {}): this {
    this.write(...addHolding(this.book, input(coin, amount, more), this.moment));
    return this;
  }

  edit(from: Coin, amount: string, more: Partial<HoldingInput> = {}): Edit[] {
    return this.write(...editHolding(this.book, from.id, input(from, amount, more), this.moment));
  }

  enter(transaction: Partial<Transaction>): this {
    const data: Transaction = { date: NOON, sequence: this.book.entries.length + 1, type: 'deposit', ...transaction };
    this.write({ kind: 'transaction', id: this.newId(), data });
    return this;
  }

  setPrice(coin: Coin, amount: string, currency: string): this {
    this.write({ kind: 'price', id: coin.id, data: { amount, currency, at: NOON } });
    return this;
  }

  setCurrency(value: string): this {
    this.write({ kind: 'setting', id: 'currency', data: { value } });
    return this;
  }
}
