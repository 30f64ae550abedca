import { Component, computed, inject, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Period, Preset } from '@core/insights/periods';
import { addDays } from '@core/ledger/calendar';
import { coins, transactions } from '@core/portfolio/count-words';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { ShownHistory } from '../../data/shown-history';
import { Chart } from '../../ui/chart/chart';
import type { ChartData } from '../../ui/chart/chart-data';
import { Gain } from './gain';
import { PeriodChoice } from './period-choice';
import { Rate } from './rate';
import { utcDay } from './wording';

const SUMS = [
  { key: 'openingValue', name: 'Opening value' },
  { key: 'moneyIn', name: 'Money in' },
  { key: 'moneyOut', name: 'Money out' },
  { key: 'closingValue', name: 'Closing value' },
] as const;

@Component({
  selector: 'app-returns-panel',
  imports: [Chart, Gain, PeriodChoice, Rate, RouterLink],
  host: { class: 'stack' },
  templateUrl: './returns-panel.html',
  styles: `
    .tiles {
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 12rem), 1fr));
    }
    .figure {
      padding-block: 2px;
      font-size: 1.25rem;
    }
    th {
      white-space: nowrap;
    }
    .chart {
      height: 200px;
      margin-inline: -16px;
    }
  `,
})
export class ReturnsPanel {
  private readonly holdings = inject(Holdings);
  private readonly history = inject(ShownHistory);
  private readonly calculations = inject(Calculations);

  readonly isPlain = input.required<boolean>();

  protected readonly figures = inject(Figures);
  protected readonly sums = SUMS;
  protected readonly utcDay = utcDay;
  protected readonly period = signal<Preset | Period>('All');
  protected readonly answer = this.calculations.ask(this.period, ({ insights }, period) => insights.returns(period));

  /** Holdings that were only just listed have no past to choose a period of. */
  protected readonly isTooEarly = computed(
    () => this.isPlain() && this.period() === 'All' && this.answer()?.days === 1,
  );

  /** Why there are no figures, if there are none. */
  protected readonly obstacle = computed(() => {
    const [period, answer] = [this.period(), this.answer()];
    if (typeof period !== 'string' && period.from && period.to && period.from > period.to) {
      return 'The first day is after the last.';
    }
    if (answer === undefined) return this.calculations.hasFailed() ? 'Returns are not available.' : 'Working it out…';
    if (answer === null) return 'Your history has no day in this period.';
    if (!answer.isIncomplete) return '';
    if (this.history.isLoading()) return 'Loading past prices…';
    return answer.twr === null ? 'Returns need past prices, and there are none for this period yet.' : '';
  });

  protected readonly unpriced = computed(() => {
    const ids = this.answer()?.unpricedCoins ?? [];
    if (ids.length > 3) return coins(ids.length);
    return ids.map((id) => this.holdings.coinWithId(id)?.name ?? id).join(', ');
  });

  protected readonly unvalued = computed(() => transactions(this.answer()?.unvaluedCount ?? 0, this.figures.locale));
  protected readonly oversold = computed(() => transactions(this.answer()?.oversoldCount ?? 0, this.figures.locale));

  protected readonly chart = computed((): ChartData | null => {
    const answer = this.answer();
    if (!answer || answer.days < 2) return null;
    const { from, values, bitcoin } = answer;
    const times = values.map((_, index) => Date.parse(addDays(from, index)));
    return {
      times,
      values,
      isDaily: true,
      ...(bitcoin && { baseline: { label: 'In Bitcoin', values: bitcoin.values } }),
    };
  });

  protected readonly format = computed(() => {
    const currency = this.answer()?.currency ?? 'USD';
    return (value: number): string => this.figures.value(String(value), currency);
  });
}
