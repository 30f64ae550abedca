import { Service, computed, inject, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { Subject, defer, filter, fromEvent, merge, repeat, startWith, switchMap, tap, timer } from 'rxjs';
import type { Observable } from 'rxjs';
import { heldCoins } from '@core/records/book';
import { PATIENCE_MS } from '../../device/api';
import { becameVisible } from '../pwa/became-visible';
import { Alerts } from './alerts';
import { Prices, troubleOf, type Trouble } from './prices';
import { Records } from './records';

const ROUND_MS = 60_000;
const FIRST_RETRY_MS = 2_000;
const SLOWEST_RETRY_MS = 15_000;

interface Outcome {
  readonly trouble: Trouble | null;
  /** False when coins outside the market list could not be priced. */
  readonly isComplete: boolean;
}

/** Decides when prices are fetched, and knows how the last try went. */
@Service()
export class PriceRefresh {
  private readonly prices = inject(Prices);
  private readonly records = inject(Records);
  private readonly requests = new Subject<void>();
  private readonly outcome = signal<Outcome | null>(null);
  private readonly isRunning = signal(false);
  private readonly alerts = inject(Alerts);
  private readonly longTail = computed(() => {
    const book = this.records.summary();
    const followed = [...heldCoins(book), ...book.watch.keys(), ...this.alerts.all().map(({ rule }) => rule.coin)];
    return [...new Set(followed)].filter((id) => this.prices.isLongTail(id));
  });
  private asked: ReadonlySet<string> | null = null;
  private failures = 0;

  readonly isBusy = this.isRunning.asReadonly();
  /** A new object after each try, and null before the first has ended. */
  readonly last = this.outcome.asReadonly();
  readonly trouble = computed(() => this.outcome()?.trouble ?? null);

  constructor() {
    const newCoinFollowed = toObservable(this.longTail).pipe(
      filter((ids) => ids.some((id) => this.asked?.has(id) === false)),
    );
    merge(this.requests, becameVisible(), fromEvent(window, 'online'), fromEvent(window, 'offline'), newCoinFollowed)
      .pipe(
        startWith(null),
        switchMap(() => this.rounds()),
      )
      .subscribe();
  }

  now(): void {
    this.requests.next();
  }

  private rounds(): Observable<Outcome> {
    return defer(() => this.fetchAll()).pipe(
      tap((outcome) => {
        this.failures = outcome.isComplete ? 0 : this.failures + 1;
        this.outcome.set(outcome);
        this.isRunning.set(false);
      }),
      // A hidden tab stops here, and starts again when it is shown.
      repeat({ delay: () => timer(this.pause()).pipe(filter(() => document.visibilityState === 'visible')) }),
    );
  }

  /** No event tells that a dead Wi-Fi or a server is back, so failures are retried sooner. */
  private pause(): number {
    const slowest = this.trouble() ? SLOWEST_RETRY_MS : ROUND_MS;
    return this.failures ? Math.min(FIRST_RETRY_MS * 2 ** (this.failures - 1), slowest) : ROUND_MS;
  }

  private async fetchAll(): Promise<Outcome> {
    this.isRunning.set(true);
    this.asked = null;
    const deadline = AbortSignal.timeout(PATIENCE_MS);
    try {
      await this.prices.loadMarket(deadline);
    } catch (error) {
      return { trouble: troubleOf(error), isComplete: false };
    }
    this.asked = new Set(this.longTail());
    const unchecked = await this.prices.loadQuotes(this.longTail(), deadline).catch(() => this.longTail());
    return { trouble: null, isComplete: unchecked.length === 0 };
  }
}
