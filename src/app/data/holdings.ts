import { Service, computed, inject } from '@angular/core';
import { CATALOGUE } from '@core/market/catalogue';
import { freshnessOf } from '@core/portfolio/freshness';
import type { Moment } from '@core/portfolio/holding-edits';
import { inOrder } from '@core/portfolio/order';
import { coinOf, valuationOf, type Coin } from '@core/portfolio/valuation';
import { mainCurrencyOf, type Book } from '@core/records/book';
import type { Edit } from '@core/records/record';
import type { Summary } from '@core/records/summary';
import { SAMPLE_QUOTES } from '@core/sample/sample-market';
import { randomId } from '../../device/random-id';
import { Clock } from './clock';
import { Persistence } from './persistence';
import { Preferences } from './preferences';
import { Prices } from './prices';
import { Records, type Undo } from './records';
import { Sample } from './sample';

type Plan = (book: Book, moment: Moment) => Edit[];

/** The portfolio on screen, the user's own or the sample, at the last known prices. It never waits for the network. */
@Service()
export class Holdings {
  private readonly records = inject(Records);
  private readonly sample = inject(Sample);
  private readonly market = inject(Prices);
  private readonly preferences = inject(Preferences);
  private readonly persistence = inject(Persistence);
  private readonly clock = inject(Clock);

  private readonly sampleBook = computed<Book | null>(() =>
    this.sample.isOn() ? { ...this.sample.book(), setting: this.records.summary().setting } : null,
  );

  readonly isLoaded = computed(() => this.records.isLoaded() && this.market.isLoaded() && this.preferences.isLoaded());

  readonly summary = computed<Summary>(() => this.sampleBook() ?? this.records.summary());
  /** Null until all of it has been read. */
  readonly book = computed<Book | null>(() => this.sampleBook() ?? this.records.book());

  readonly prices = computed(() => {
    const list = this.market.list();
    const madeUp = SAMPLE_QUOTES.map((quote) => [quote.id, quote] as const);
    return this.sample.isOn() ? { ...list, quotes: new Map([...list.quotes, ...madeUp]) } : list;
  });

  readonly mainCurrency = computed(() => mainCurrencyOf(this.summary()));
  readonly valuation = computed(() => valuationOf(this.summary(), this.prices()));
  readonly inOrder = computed(() => inOrder(this.valuation().holdings, this.preferences.all().order));
  readonly freshness = computed(() => freshnessOf(this.valuation().holdings));

  /** A coin that the device can name without asking the server. */
  coinWithId(id: string): Coin | null {
    const watched = this.records.summary().watch.get(id);
    const known = coinOf(id, this.summary(), this.prices()) ?? CATALOGUE.find((coin) => coin.id === id) ?? watched;
    return known ? { id, symbol: known.symbol, name: known.name } : null;
  }

  /** Waits for `book`. Null if it cannot be read. */
  async wholeBook(): Promise<Book | null> {
    if (!this.book()) await this.records.load();
    return this.book();
  }

  /** Changes the portfolio on screen. */
  change(plan: Plan): Promise<Undo> {
    const sample = this.sampleBook();
    return sample ? this.sample.save(plan(sample, this.moment())) : this.changeOwn(plan);
  }

  /** Changes the user's own portfolio, and puts the sample away: what they add must never vanish with it. */
  async changeOwn(plan: Plan): Promise<Undo> {
    const undo = await this.records.change((book) => plan(book, this.moment()));
    this.sample.leave();
    void this.persistence.request();
    return undo;
  }

  private moment(): Moment {
    return { now: this.clock.instant(), newId: randomId };
  }
}
