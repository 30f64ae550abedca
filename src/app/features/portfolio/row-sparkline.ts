import { Component, computed, effect, inject, input } from '@angular/core';
import { inUnit } from '@core/charts/recent-prices';
import type { Holding } from '@core/portfolio/valuation';
import { ShownHistory } from '../../data/shown-history';
import { Sparkline } from '../../ui/chart/sparkline';

@Component({
  selector: 'app-row-sparkline',
  imports: [Sparkline],
  template: `
    @if (values().length > 1) {
      <app-sparkline [values]="values()" [sign]="holding().change?.percent ?? 0" />
    }
  `,
  styles: `
    :host {
      display: flex;
      min-width: 0;
    }
  `,
})
export class RowSparkline {
  private readonly history = inject(ShownHistory);

  readonly holding = input.required<Holding>();

  private readonly currency = computed(() => (this.holding().shown?.isManual ? null : this.holding().shown?.currency));

  protected readonly values = computed(() => {
    const currency = this.currency();
    if (!currency) return [];
    const unit = this.history.recentUnit(currency, '1d');
    return this.history
      .recent(this.holding().coin.id, '1d')
      .flatMap(([time, usd]) => inUnit(Number(usd), unit, time) ?? []);
  });

  constructor() {
    effect(() => {
      const currency = this.currency();
      if (currency) this.history.needRecent([this.holding().coin.id], currency, '1d');
    });
  }
}
