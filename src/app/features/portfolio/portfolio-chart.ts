import { Component, computed, effect, inject } from '@angular/core';
import type { RecentWindow } from '@core/charts/value-chart';
import { coins } from '@core/portfolio/count-words';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { ShownHistory } from '../../data/shown-history';
import type { ChartData } from '../../ui/chart/chart-data';
import { ChartPanel, ChartRange } from '../../widgets/chart-panel';
import { KeptRoom } from './kept-room';

const DAY_MS = 86_400_000;

@Component({
  selector: 'app-portfolio-chart',
  imports: [ChartPanel],
  template: `
    <app-chart-panel label="Portfolio value" [data]="data()" [format]="format()" />
    <p class="muted">
      {{ answer()?.isHeldAllAlong ? 'Today’s holdings at past prices.' : '' }}
      <span class="warning">{{ caveat() }}</span>
    </p>
  `,
  styles: `
    p {
      min-height: 20px;
      padding: 4px 16px 0;
      font: var(--mat-sys-body-small);
    }
  `,
})
export class PortfolioChart {
  private readonly calculations = inject(Calculations);
  private readonly holdings = inject(Holdings);
  private readonly history = inject(ShownHistory);
  private readonly figures = inject(Figures);
  private readonly range = inject(ChartRange).current;

  /** Held now, or at some time in the last week. */
  private readonly recentCoins = computed(() => {
    const since = new Date(Date.now() - 8 * DAY_MS).toISOString();
    const balances = [...(this.holdings.book()?.balances ?? [])];
    return balances
      .filter(([, { amount, entries }]) => amount.gt(0) || (entries.at(-1)?.transaction.date ?? '') > since)
      .map(([id]) => id);
  });

  private readonly period = computed((): number | RecentWindow => {
    const { key, days } = this.range();
    if (key !== '1d' && key !== '1w') return days;
    const prices = new Map(this.recentCoins().map((id) => [id, this.history.recent(id, key)]));
    const to = Math.max(0, ...[...prices.values()].map((points) => points.at(-1)?.[0] ?? 0));
    return { from: to - days * DAY_MS, to, prices, unit: this.history.recentUnit(this.calculations.currency(), key) };
  });

  protected readonly answer = this.calculations.ask(this.period, ({ portfolio }, period) => portfolio.chart(period));

  protected readonly data = computed((): ChartData | undefined => {
    const answer = this.answer();
    if (!answer) return undefined;
    const { times, values, costs, isDaily } = answer;
    return {
      times: times[0] && times[0] > 0 ? times : [],
      values: times[0] && times[0] > 0 ? values : [],
      isDaily,
      baseline: { label: 'Cost', values: costs },
    };
  });

  protected readonly format = computed(() => {
    const currency = this.answer()?.currency ?? 'USD';
    return (value: number): string => this.figures.value(String(value), currency);
  });

  protected readonly caveat = computed(() => {
    if (this.calculations.hasFailed()) return 'Charts and gains could not be worked out.';
    const { unpriced = [], atLastPrice = [], times = [], values = [], isDaily = true } = this.answer() ?? {};
    if (values.filter((value) => value).length < 2) return '';
    const age = isDaily ? '' : this.figures.oldAge(times.at(-1));
    return [
      age && `Ends ${age}.`,
      unpriced.length > 0 && `Leaves out ${this.named(unpriced)} where there is no price.`,
      atLastPrice.length > 0 && `Counts ${this.named(atLastPrice)} at an older price on some days.`,
    ]
      .filter(Boolean)
      .join(' ');
  });

  constructor() {
    inject(KeptRoom).fillWhen(() => this.answer() !== undefined || this.calculations.hasFailed());
    effect(() => {
      const { key } = this.range();
      if (key === '1d' || key === '1w') this.history.needRecent(this.recentCoins(), this.calculations.currency(), key);
    });
  }

  private named(ids: readonly string[]): string {
    const name = ids.length === 1 ? this.holdings.coinWithId(ids[0] ?? '')?.name : null;
    return name ?? coins(ids.length);
  }
}
