import { Service, computed, effect, inject, linkedSignal, resource, signal, type Signal } from '@angular/core';
import { wrap, type Remote } from 'comlink';
import type { History } from '@core/history/history';
import { historyNeeded } from '@core/ledger/history-needed';
import type { Transaction } from '@core/ledger/transaction';
import { ONE } from '@core/money/decimal';
import { priceOf } from '@core/portfolio/pricing';
import { methodOf } from '@core/records/book';
import { reportBroken } from '../../boot/app-events';
import type { Calculator } from '../../workers/calculation/calculator';
import type { Terms } from '../../workers/calculation/workbook';
import { Clock } from './clock';
import { Holdings } from './holdings';
import { ShownHistory } from './shown-history';

/** Copying this many to the worker takes a few milliseconds. */
const BATCH = 2_000;

export type RemoteCalculator = { [Part in keyof Calculator]: Remote<Calculator[Part]> };

/** Costs, returns and charts are worked out in a Web Worker. This keeps its copy of the ledger current, and asks it. */
@Service()
export class Calculations {
  private readonly holdings = inject(Holdings);
  private readonly past = inject(ShownHistory);
  private readonly clock = inject(Clock);
  private readonly worker = new Worker(new URL('../../workers/calculation/calculation.worker', import.meta.url), {
    type: 'module',
  });
  private readonly calculator = wrap(this.worker) as unknown as RemoteCalculator;
  private readonly broken = signal(false);
  private sent: { transactions?: ReadonlyMap<string, Transaction>; terms?: Terms; history?: History } = {};
  private sending: Promise<void> = Promise.resolve();

  /** True once a calculation has failed, so that screens say so and stop showing the last answer. */
  readonly hasFailed = this.broken.asReadonly();
  readonly method = computed(() => methodOf(this.holdings.book()));
  readonly currency = computed(() => this.holdings.valuation().currency);

  private readonly transactions = computed(() => this.holdings.book().transaction);
  private readonly entries = computed(() => this.holdings.book().entries);
  private readonly needed = computed(() => historyNeeded(this.entries(), this.currency()));
  private readonly today = computed(() => new Date(this.clock.now()).toISOString().slice(0, 10));
  private readonly terms = computed(() => this.readTerms(), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });

  constructor() {
    effect(() => this.past.need(this.needed().closes.keys(), this.needed().rates.keys()));
    this.worker.addEventListener('error', (event) => {
      this.broken.set(true);
      // A crash reaches the boot script by itself. A file that did not load does not.
      if (!(event instanceof ErrorEvent)) reportBroken();
    });
  }

  /**
   * An answer that follows the ledger, the prices and `params`. The last one stays until the next has come. Call it in
   * an injection context.
   */
  ask<Params, Answer>(
    params: () => Params,
    question: (calculator: RemoteCalculator, params: Params) => Promise<Answer>,
  ): Signal<Answer | undefined> {
    const asked = resource({
      params: () => ({ own: params(), follows: [this.transactions(), this.terms(), this.past.history()] }),
      loader: async ({ params: { own }, abortSignal }) => {
        await this.send().catch((error: unknown) => this.fail(error));
        abortSignal.throwIfAborted();
        return this.run((calculator) => question(calculator, own));
      },
    });
    return linkedSignal<{ answer: Answer | undefined; isLoading: boolean }, Answer | undefined>({
      source: () => ({ answer: asked.hasValue() ? asked.value() : undefined, isLoading: asked.isLoading() }),
      computation: ({ answer, isLoading }, previous) => (isLoading ? previous?.value : answer),
    });
  }

  /** Asks once, about what the worker was last sent. */
  async run<Answer>(question: (calculator: RemoteCalculator) => Promise<Answer>): Promise<Answer> {
    try {
      const answer = await question(this.calculator);
      this.broken.set(false);
      return answer;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** A resource would keep the error to itself. */
  private fail(error: unknown): never {
    this.broken.set(true);
    reportError(error);
    throw error;
  }

  private send(): Promise<void> {
    return (this.sending = this.sending.then(async () => {
      const before = this.sent;
      const now = { transactions: this.transactions(), terms: this.terms(), history: this.past.history() };
      this.sent = now;
      const changes = changesBetween(before.transactions ?? new Map(), now.transactions);
      for (let start = 0; start < changes.length; start += BATCH) {
        await this.calculator.workbook.change(changes.slice(start, start + BATCH));
      }
      const history = now.history === before.history ? null : now.history;
      if (history || now.terms !== before.terms) await this.calculator.workbook.price(now.terms, history);
    }));
  }

  private readTerms(): Terms {
    const [book, list] = [this.holdings.book(), this.holdings.prices()];
    const prices = [...new Set([...this.needed().closes.keys(), ...book.price.keys()])].flatMap((coin) => {
      const usd = priceOf(coin, ONE, 'USD', book, list)?.price.toFixed();
      return usd ? { coin, usd, since: book.price.get(coin)?.at.slice(0, 10) } : [];
    });
    const rates = Object.entries(list.rates).filter(([code]) => this.needed().rates.has(code));
    return { method: this.method(), currency: this.currency(), today: this.today(), prices, rates };
  }
}

function changesBetween(
  before: ReadonlyMap<string, Transaction>,
  after: ReadonlyMap<string, Transaction>,
): [string, Transaction | null][] {
  const changes: [string, Transaction | null][] = [];
  if (before === after) return changes;
  for (const [id, transaction] of after) if (before.get(id) !== transaction) changes.push([id, transaction]);
  for (const id of before.keys()) if (!after.has(id)) changes.push([id, null]);
  return changes;
}
