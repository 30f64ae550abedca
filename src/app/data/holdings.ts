import { Service, computed, inject } from '@angular/core';
import { CATALOGUE } from '@core/market/catalogue';
import { freshnessOf } from '@core/portfolio/freshness';
import type { Moment } from '@core/portfolio/holding-edits';
import { inOrder } from '@core/portfolio/order';
import { coinOf, valuationOf, type Coin } from '@core/portfolio/valuation';
import { mainCurrencyOf, type Book } from '@core/records/book';
import type { Edit } from '@core/records/record';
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

  readonly isLoaded = computed(() => this.records.isLoaded() && this.market.isLoaded() && this.preferences.isLoaded());

  readonly book = computed<Book>(() => {
    const own = this.records.book();
    return this.sample.isOn() ? { ...this.sample.book(), setting: own.setting } : own;
  });

  readonly prices = computed(() => {
    const list = this.market.list();
    const madeUp = SAMPLE_QUOTES.map((quote) => [quote.id, quote] as const);
    return this.sample.isOn() ? { ...list, quotes: new Map([...list.quotes, ...madeUp]) } : list;
  });

  readonly mainCurrency = computed(() => mainCurrencyOf(this.book()));
  readonly valuation = computed(() => valuationOf(this.book(), this.prices()));
  readonly inOrder = computed(() => inOrder(this.valuation().holdings, this.preferences.all().order));
  readonly freshness = computed(() => freshnessOf(this.valuation().holdings));

  /** A coin that the device can name without asking the server. */
  coinWithId(id: string): Coin | null {
    const watched = this.records.book().watch.get(id);
    const known = coinOf(id, this.book(), this.prices()) ?? CATALOGUE.find((coin) => coin.id === id) ?? watched;
    return known ? { id, symbol: known.symbol, name: known.name } : null;
  }

  /** Changes the portfolio on screen. */
  change(plan: Plan): Promise<Undo> {
    return this.sample.isOn() ? this.sample.save(plan(this.book(), this.moment())) : this.changeOwn(plan);
  }

  /** Changes the user's own portfolio, and puts the sample away: what they add must never vanish with it. */
  async changeOwn(plan: Plan): Promise<Undo> {
    const undo = await this.records.save(plan(this.records.book(), this.moment()));
    this.sample.leave();
    void this.persistence.request();
    return undo;
  }

  private moment(): Moment {
    return { now: this.clock.instant(), newId: randomId };
  }
}
