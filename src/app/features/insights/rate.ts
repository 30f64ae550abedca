import { Component, computed, inject, input } from '@angular/core';
import { Figures } from '../../data/figures';
import { Trend } from '../../ui/trend';

/** A few good days, scaled up to a year, give more digits than meaning. */
const HIGHEST = 1_000;
/** Below this, a rate is only the noise of floats. */
const LOWEST = 1e-9;

/** A rate of return, given as a fraction. Null is one that does not exist. */
@Component({
  selector: 'app-rate',
  imports: [Trend],
  template: `<app-trend [sign]="sign()">{{ text() }}</app-trend>`,
})
export class Rate {
  private readonly figures = inject(Figures);

  readonly rate = input.required<number | null>();

  protected readonly sign = computed(() => {
    const rate = this.rate() ?? 0;
    return Math.abs(rate) < LOWEST ? 0 : Math.sign(rate);
  });

  protected readonly text = computed(() => {
    const rate = this.rate();
    if (rate === null) return 'No rate';
    return (rate > HIGHEST ? '>' : '') + this.figures.percent(this.sign() && Math.min(rate, HIGHEST) * 100);
  });
}
