import { NO_HISTORY, type History } from '@core/history/history';
import { withLatest, type Latest } from '@core/history/with-latest';
import { costBasis } from '@core/ledger/cost-basis';
import type { CostBasis, Method } from '@core/ledger/results';
import { isWorthTheSame } from '@core/ledger/same-worth';
import { inLedgerOrder, type Entry, type Transaction } from '@core/ledger/transaction';
import type { Book } from '@core/records/book';
import { timeline, type TimelineDay } from '@core/returns/timeline';

export interface Terms extends Latest {
  readonly method: Method;
  readonly currency: string;
}

export type Ledger = Pick<Book, 'transaction' | 'entries'>;

/** The worker's copy of the ledger and its prices. What is worked out from them is kept until one changes. */
export class Workbook {
  private readonly results = new Map<string, unknown>();
  /** Apart from the rest, since they take longest and seldom depend on the latest prices. */
  private readonly costs = new Map<string, unknown>();
  private ledger: Ledger = { transaction: new Map(), entries: [] };
  private past = NO_HISTORY;

  terms: Terms = { method: 'fifo', currency: 'USD', today: '1970-01-01', prices: [], rates: [] };

  get entries(): readonly Entry[] {
    return this.ledger.entries;
  }

  get history(): History {
    return this.kept('history', () => withLatest(this.past, this.terms));
  }

  transactionWithId(id: string): Transaction | undefined {
    return this.ledger.transaction.get(id);
  }

  open(ledger: Ledger): void {
    if (ledger.entries === this.ledger.entries) return;
    this.ledger = ledger;
    this.costs.clear();
    this.results.clear();
  }

  /** For a ledger that is in no book. Null removes a transaction. */
  change(changes: readonly (readonly [id: string, Transaction | null])[]): void {
    const transaction = new Map(this.ledger.transaction);
    for (const [id, changed] of changes) {
      if (changed) transaction.set(id, changed);
      else transaction.delete(id);
    }
    this.open({ transaction, entries: inLedgerOrder(transaction) });
  }

  /** `past` is null when it has not changed. */
  price(terms: Terms, past: History | null): void {
    const before = this.costs.size > 0 && !past && terms.currency === this.terms.currency ? this.history : null;
    const changesFrom = [this.terms, terms]
      .flatMap(({ today, prices }) => [today, ...prices.flatMap(({ since }) => since ?? [])])
      .reduce((first, day) => (day < first ? day : first));
    this.terms = terms;
    this.past = past ?? this.past;
    this.results.clear();
    if (!before || !isWorthTheSame(this.entries, changesFrom, terms.currency, before, this.history)) this.costs.clear();
  }

  basis(method = this.terms.method): CostBasis {
    return this.keptWithCosts(method, () => costBasis(this.entries, { ...this.terms, method, history: this.history }));
  }

  /** The basis less its past events, which take half the time and which only the tax screens need. */
  held(): Pick<CostBasis, 'currency' | 'method' | 'positions' | 'gaps' | 'unvaluedRows'> {
    if (this.costs.has(this.terms.method)) return this.basis();
    return this.keptWithCosts(`held/${this.terms.method}`, () =>
      costBasis(this.entries, { ...this.terms, history: this.history, detail: 'held' }),
    );
  }

  timeline(): readonly TimelineDay[] {
    return this.kept('timeline', () => this.timelineOf(this.entries));
  }

  timelineOf(entries: readonly Entry[]): TimelineDay[] {
    return timeline(entries, { ...this.terms, history: this.history, until: this.terms.today });
  }

  kept<Result>(name: string, work: () => Result): Result {
    return keptIn(this.results, name, work);
  }

  /** For what follows from a cost basis alone. It outlasts a change of method, and prices that alter no cost. */
  keptWithCosts<Result>(name: string, work: () => Result): Result {
    return keptIn(this.costs, name, work);
  }
}

function keptIn<Result>(results: Map<string, unknown>, name: string, work: () => Result): Result {
  if (!results.has(name)) results.set(name, work());
  return results.get(name) as Result;
}
