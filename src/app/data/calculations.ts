import { Service, computed, effect, inject, linkedSignal, resource, signal, type Signal } from '@angular/core';
import { wrap, type Remote } from 'comlink';
import type { History } from '@core/history/history';
import { packHistory } from '@core/history/packed-history';
import { seriesNeeded } from '@core/ledger/history-needed';
import { ONE } from '@core/money/decimal';
import { priceOf } from '@core/portfolio/pricing';
import { methodOf } from '@core/records/book';
import { isSameData } from '@core/records/same-data';
import { reportBroken } from '../../boot/app-events';
import type { Calculator } from '../../workers/calculation/calculator';
import type { Ledger, Terms } from '../../workers/calculation/workbook';
import { Clock } from './clock';
import { Holdings } from './holdings';
import { Records } from './records';
import { Sample } from './sample';
import { ShownHistory } from './shown-history';

export type RemoteCalculator = { [Part in keyof Calculator]: Remote<Calculator[Part]> };

/** Costs, returns and charts are worked out in a Web Worker. This tells it what has changed, and asks it. */
@Service()
export class Calculations {
  private readonly holdings = inject(Holdings);
  private readonly records = inject(Records);
  private readonly sample = inject(Sample);
  private readonly past = inject(ShownHistory);
  private readonly clock = inject(Clock);
  private readonly worker = new Worker(new URL('../../workers/calculation/calculation.worker', import.meta.url), {
    type: 'module',
  });
  private readonly calculator = wrap(this.worker) as unknown as RemoteCalculator;
  private readonly broken = signal(false);
  private sent: { entries?: Ledger['entries']; terms?: Terms; history?: History } = {};
  /** The worker starts to read the ledger while the page still does. */
  private sending: Promise<void> = this.sample.isOn()
    ? Promise.resolve()
    : this.calculator.ledger.useStored().catch(() => undefined);

  /** True once a calculation has failed, so that screens say so and stop showing the last answer. */
  readonly hasFailed = this.broken.asReadonly();
  readonly method = computed(() => methodOf(this.holdings.summary()));
  readonly currency = computed(() => this.holdings.valuation().currency);

  private readonly entries = computed(() => this.holdings.book()?.entries);
  private readonly needed = computed(() => this.readNeeded(), { equal: isSameData });
  private readonly today = computed(() => new Date(this.clock.now()).toISOString().slice(0, 10));
  private readonly terms = computed(() => this.readTerms(), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });

  constructor() {
    effect(() => this.past.need(this.needed().closes, this.needed().rates));
    this.worker.addEventListener('error', (event) => {
      this.broken.set(true);
      // A crash reaches the boot script by itself. A file that did not load does not.
      if (!(event instanceof ErrorEvent)) reportBroken();
    });
  }

  /**
   * An answer that follows the ledger, the prices and `params`. The last one stays until the next has come, and there
   * is none before the whole book is in. Call it in an injection context.
   */
  ask<Params, Answer>(
    params: () => Params,
    question: (calculator: RemoteCalculator, params: Params) => Promise<Answer>,
  ): Signal<Answer | undefined> {
    const asked = resource({
      params: () => this.entries() && { own: params(), follows: [this.entries(), this.terms(), this.past.history()] },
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

  /** A resource would keep the error to itself. If the page cannot read the database either, its banner names the cause. */
  private async fail(error: unknown): Promise<never> {
    this.broken.set(true);
    await this.records.load();
    if (!this.records.failure()) reportError(error);
    throw error;
  }

  private send(): Promise<void> {
    const sending = this.sending.then(async () => {
      const [before, book, terms, history] = [this.sent, this.holdings.book(), this.terms(), this.past.history()];
      const { ledger } = this.calculator;
      if (book && book.entries !== before.entries) {
        const { transaction, entries } = book;
        await (this.sample.isOn() ? ledger.useSample({ transaction, entries }) : ledger.useStored());
      }
      const newHistory = history === before.history ? null : packHistory(history);
      if (newHistory || terms !== before.terms) await ledger.usePrices(terms, newHistory);
      this.sent = { entries: book?.entries, terms, history };
    });
    // After a failed read, the next question tries again.
    this.sending = sending.catch(() => undefined);
    return sending;
  }

  private readNeeded(): ReturnType<typeof seriesNeeded> {
    const book = this.holdings.book();
    if (!book?.entries.length) return { closes: [], rates: [] };
    return seriesNeeded([...book.balances.keys()], [this.currency(), ...book.currencies.keys()]);
  }

  private readTerms(): Terms {
    const [book, list] = [this.holdings.summary(), this.holdings.prices()];
    const prices = [...new Set([...this.needed().closes, ...book.price.keys()])].flatMap((coin) => {
      const usd = priceOf(coin, ONE, 'USD', book, list)?.price.toFixed();
      return usd ? { coin, usd, since: book.price.get(coin)?.at.slice(0, 10) } : [];
    });
    const rates = Object.entries(list.rates).filter(([code]) => this.needed().rates.includes(code));
    return { method: this.method(), currency: this.currency(), today: this.today(), prices, rates };
  }
}
