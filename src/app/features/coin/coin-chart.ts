import { Component, computed, effect, inject, input } from '@angular/core';
import { markersOf, dailyPrices, type PriceLine } from '@core/charts/price-chart';
import { inUnit } from '@core/charts/recent-prices';
import { withLatest } from '@core/history/with-latest';
import { COIN_CURRENCIES } from '@core/money/currencies';
import type { Holding } from '@core/portfolio/valuation';
import { Alerts } from '../../data/alerts';
import { Clock } from '../../data/clock';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { ShownHistory } from '../../data/shown-history';
import type { ChartData } from '../../ui/chart/chart-data';
import { ChartPanel, ChartRange } from '../../widgets/chart-panel';

/** The market price, with the user's trades and alerts on it. */
@Component({
  selector: 'app-coin-chart',
  imports: [ChartPanel],
  template: `
    <app-chart-panel [label]="'Price of ' + holding().coin.name" [data]="data()" [format]="format" />
    @if (age(); as age) {
      <p class="warning">Ends {{ age }}.</p>
    }
  `,
  styles: `
    :host {
      margin: -12px -16px 0;
      @media (width >= 56.25em) {
        --chart-height: 16.25rem;
      }
    }
    p {
      padding: 4px 16px 0;
      font: var(--mat-sys-body-small);
    }
  `,
})
export class CoinChart {
  private readonly holdings = inject(Holdings);
  private readonly history = inject(ShownHistory);
  private readonly alerts = inject(Alerts);
  private readonly figures = inject(Figures);
  private readonly clock = inject(Clock);
  private readonly range = inject(ChartRange).current;

  readonly holding = input.required<Holding>();

  private readonly id = computed(() => this.holding().coin.id);
  private readonly entries = computed(() => this.holding().entries ?? []);
  private readonly today = computed(() => new Date(this.clock.now()).toISOString().slice(0, 10));
  /** A coin's price in itself would be a flat line. */
  private readonly currency = computed(() => {
    const currency = this.holding().shown?.currency ?? this.holdings.valuation().currency;
    return COIN_CURRENCIES.get(currency) === this.id() ? 'USD' : currency;
  });

  private readonly line = computed((): PriceLine => {
    const [{ key, days }, id, currency, today] = [this.range(), this.id(), this.currency(), this.today()];
    if (key === '1d' || key === '1w') {
      const [points, unit] = [this.history.recent(id, key), this.history.recentUnit(currency, key)];
      return {
        times: points.map(([time]) => time),
        values: points.map(([time, usd]) => inUnit(Number(usd), unit, time)),
        isDaily: false,
      };
    }
    const { quotes, rates } = this.holdings.prices();
    const prices = [id, ...COIN_CURRENCIES.values()].flatMap((coin) => {
      const { usd, at } = quotes.get(coin) ?? {};
      return usd && (at?.startsWith(today) ?? true) ? { coin, usd } : [];
    });
    const latest = { today, prices, rates: Object.entries(rates).filter(([code]) => code === currency) };
    return dailyPrices(withLatest(this.history.history(), latest), id, currency, days);
  });

  protected readonly format = (value: number): string => this.figures.plain.price(String(value), this.currency());
  protected readonly age = computed(() => {
    const { times, isDaily } = this.line();
    return this.figures.oldAge((times.at(-1) ?? NaN) + (isDaily ? 86_400_000 : 0));
  });

  protected readonly data = computed((): ChartData => ({
    ...this.line(),
    markers: markersOf(this.entries(), this.id(), this.line()).map(({ index, isIn, amount }) => ({
      index,
      isIn,
      label: `${isIn ? '+' : '−'}${this.figures.amount(amount, this.holding().coin.symbol)}`,
    })),
    levels: this.alerts.all().flatMap(({ rule, armed, isRemoved, refusal }) => {
      const isLive = (armed || rule.repeat) && !isRemoved && !refusal;
      const value =
        isLive && rule.coin === this.id() && rule.kind !== 'move'
          ? this.converted(rule.threshold, rule.currency)
          : null;
      return value ? { value, label: `Alert ${this.figures.plain.exactPrice(rule.threshold, rule.currency)}` } : [];
    }),
  }));

  constructor() {
    effect(() => {
      const { key } = this.range();
      if (key === '1d' || key === '1w') this.history.needRecent([this.id()], this.currency(), key);
      else this.history.need([this.id()], [this.currency()]);
    });
  }

  /** An alert in another currency lies where today's rate puts it. */
  private converted(figure: string, from: string): number {
    const { quotes, rates } = this.holdings.prices();
    const perDollar = (code: string): number =>
      Number(rates[code] ?? 1 / Number(quotes.get(COIN_CURRENCIES.get(code) ?? '')?.usd));
    return (Number(figure) / perDollar(from)) * perDollar(this.currency());
  }
}
