import { Component, computed, inject } from '@angular/core';
import { unrealizedOf } from '@core/ledger/unrealized';
import { ZERO } from '@core/money/decimal';
import { coins } from '@core/portfolio/count-words';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Trend } from '../../ui/trend';
import { KeptRoom } from './kept-room';

/** Says nothing until some cost is known, so that a plain list of holdings stays plain. */
@Component({
  selector: 'app-unrealized-gain',
  imports: [Trend],
  template: `
    @if (sum(); as sum) {
      <p class="muted">
        <app-trend [sign]="sum.gain.toNumber()"
          >{{ figures.value(sum.gain.abs(), sum.currency) }} {{ sum.percent }}</app-trend
        >
        unrealized{{ sum.isEstimated ? ', partly estimated' : '' }}
        @if (sum.leftOut || sum.isIncomplete) {
          <small class="warning">
            {{ sum.leftOut && 'Without ' + sum.leftOut + ' of unknown cost or price.' }}
            {{ sum.isIncomplete ? 'Incomplete, for want of a past price or rate.' : '' }}
          </small>
        }
      </p>
    }
  `,
  styles: `
    small {
      display: block;
      font: var(--mat-sys-body-small);
    }
  `,
})
export class UnrealizedGain {
  private readonly holdings = inject(Holdings);
  private readonly calculations = inject(Calculations);
  private readonly costs = this.calculations.ask(
    () => null,
    ({ portfolio }) => portfolio.costs(),
  );

  protected readonly figures = inject(Figures);

  protected readonly sum = computed(() => {
    const { holdings, currency } = this.holdings.valuation();
    const costs = this.costs();
    if (costs?.currency !== currency) return null;
    const parts = holdings.map(({ coin, counted }) => {
      const position = costs.positions.find((each) => each.coin === coin.id);
      return position && counted && unrealizedOf(position, counted.price);
    });
    const known = parts.flatMap((part) => part ?? []);
    if (known.length === 0) return null;
    const gain = known.reduce((sum, part) => sum.plus(part.gain), ZERO);
    const cost = known.reduce((sum, part) => sum.plus(part.cost), ZERO);
    const leftOut = parts.filter((part) => !part || part.isPartial).length;
    return {
      gain,
      currency,
      percent: cost.gt(0) ? `(${this.figures.percent(gain.times(100).div(cost).toNumber())})` : '',
      isEstimated: known.some(({ isEstimated }) => isEstimated),
      isIncomplete: costs.positions.some(({ isIncomplete }) => isIncomplete),
      leftOut: leftOut ? `${known.some(({ isPartial }) => isPartial) ? 'all or part of ' : ''}${coins(leftOut)}` : '',
    };
  });

  constructor() {
    inject(KeptRoom).fillWhen(() => this.costs() !== undefined || this.calculations.hasFailed());
  }
}
