import { Component, computed, inject } from '@angular/core';
import { COIN_CURRENCIES } from '@core/money/currencies';
import { coins } from '@core/portfolio/count-words';
import { Clock } from '../../data/clock';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { BigFigure } from '../../ui/big-figure';
import { Trend } from '../../ui/trend';

/** Rates are published on working days, so the longest holiday leaves them five days old. */
const OLD_RATES_MS = 6 * 86_400_000;

@Component({
  selector: 'app-portfolio-total',
  imports: [BigFigure, Trend],
  template: `
    @let value = holdings.valuation();
    <app-big-figure
      data-testid="total"
      [parts]="value.total ? figures.valueParts(value.total, value.currency) : ['No value yet', '']"
    />
    <p class="muted">
      @if (value.change; as change) {
        <app-trend [sign]="change.percent">
          {{ figures.value(change.amount.abs(), value.currency) }} ({{ figures.percent(change.percent) }})
        </app-trend>
        24 h{{ age() && ' ·' }}
      }
      {{ age() }}
    </p>
    <ng-content />
    @for (caveat of caveats(); track caveat) {
      <p class="warning">{{ caveat }}</p>
    }
  `,
  styles: `
    :host {
      padding: 4px 16px 0;
    }
    p {
      padding-block: 1px;
    }
  `,
})
export class PortfolioTotal {
  private readonly clock = inject(Clock);

  protected readonly holdings = inject(Holdings);
  protected readonly figures = inject(Figures);

  protected readonly age = computed(() => {
    const { at } = this.holdings.freshness();
    return at === null ? '' : `prices ${this.figures.age(at)}`;
  });

  /** Every way in which the total is less than it seems. */
  protected readonly caveats = computed(() => {
    const { currency, uncounted, withoutChange, change } = this.holdings.valuation();
    const { size: lagging } = this.holdings.freshness().lagging;
    const main = this.holdings.mainCurrency();
    const oldRates = this.oldRatesDate();
    return [
      uncounted > 0 && `Incomplete: ${coins(uncounted)} not counted`,
      lagging > 0 && `${coins(lagging)} counted at an older price`,
      change && withoutChange > 0 && `The 24 h change leaves out ${coins(withoutChange)}`,
      currency !== main && `In ${currency} until there is a rate for ${main}`,
      oldRates && `Exchange rates from ${this.figures.day(`${oldRates}T12:00`)}`,
    ].filter((caveat) => typeof caveat === 'string');
  });

  private oldRatesDate(): string | null {
    const { ratesDate } = this.holdings.prices();
    if (!ratesDate || this.clock.now() - Date.parse(ratesDate) < OLD_RATES_MS) return null;
    const { currency, holdings } = this.holdings.valuation();
    const used = holdings.flatMap(({ coin, shown }) => [
      shown?.currency,
      this.holdings.summary().price.get(coin.id)?.currency,
    ]);
    return [currency, ...used].some((code) => code && code !== 'USD' && !COIN_CURRENCIES.has(code)) ? ratesDate : null;
  }
}
