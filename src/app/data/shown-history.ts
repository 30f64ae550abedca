import { Service, computed, inject } from '@angular/core';
import type { RecentPrices, RecentUnit } from '@core/charts/recent-prices';
import { RECENT_CARRY_MS } from '@core/charts/recent-prices';
import type { RecentRange } from '@core/history/api';
import type { Day, History } from '@core/history/history';
import { PastPrices } from '@core/ledger/past-prices';
import { COIN_CURRENCIES } from '@core/money/currencies';
import { Exact } from '@core/money/exact';
import { sampleCloses, sampleRates, sampleRecent } from '@core/sample/sample-market';
import { Holdings } from './holdings';
import { PriceHistory } from './price-history';
import { Sample } from './sample';

/** The past prices that go with the portfolio on screen: the market's, or the sample's own. */
@Service()
export class ShownHistory {
  private readonly market = inject(PriceHistory);
  private readonly holdings = inject(Holdings);
  private readonly sample = inject(Sample);
  private readonly startedAt = Date.now();
  private readonly mainRate = computed(() => this.holdings.prices().rates[this.holdings.mainCurrency()]);

  readonly isLoading = this.market.isLoading;
  readonly history = computed((): History => {
    const real = this.market.history();
    if (!this.sample.isOn()) return real;
    const rate = this.mainRate();
    const rates = rate ? [[this.holdings.mainCurrency(), sampleRates(rate, this.startedAt)] as const] : [];
    return {
      closes: new Map([...real.closes, ...sampleCloses(this.startedAt)]),
      rates: new Map([...real.rates, ...rates]),
    };
  });

  need(coins: Iterable<string>, currencies: Iterable<string>): void {
    this.market.need({ coins: this.real(coins), currencies });
  }

  /** The price of one coin at the end of a day, or null. */
  async closeOn(id: string, day: Day, currency: string): Promise<string | null> {
    if (!this.sample.hasCoin(id)) return this.market.closeOn(id, day, currency);
    return new PastPrices(this.history(), currency).coins(Exact.ONE, id, day, 0)?.toString() ?? null;
  }

  needRecent(coins: Iterable<string>, currency: string, range: RecentRange): void {
    this.market.needRecent(this.real([...coins, COIN_CURRENCIES.get(currency) ?? []].flat()), range);
  }

  /** They end at the current price, if that follows on from what was last fetched. */
  recent(id: string, range: RecentRange): RecentPrices {
    const madeUp = this.sample.isOn() && sampleRecent(id, range === '1d' ? 1 : 7, this.startedAt);
    const points = madeUp || (this.market.recent(id, range)()?.points ?? []);
    const { usd, at } = this.holdings.prices().quotes.get(id) ?? {};
    const ahead = Date.parse(at ?? '') - (points.at(-1)?.[0] ?? NaN);
    return usd && at && ahead > 0 && ahead < RECENT_CARRY_MS ? [...points, [Date.parse(at), usd]] : points;
  }

  /** Within a week, today's exchange rate stands for all of it. */
  recentUnit(currency: string, range: RecentRange): RecentUnit {
    const coin = COIN_CURRENCIES.get(currency);
    const rate = this.holdings.prices().rates[currency];
    return rate ? { rate: Number(rate) } : { coin: coin ? this.recent(coin, range) : [] };
  }

  private real(coins: Iterable<string>): string[] {
    return [...coins].filter((id) => !this.sample.hasCoin(id));
  }
}
