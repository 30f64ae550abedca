import { Component, computed, inject, input } from '@angular/core';
import type { Holding } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { BigFigure } from '../../ui/big-figure';
import { Trend } from '../../ui/trend';

/** The price of one coin, and how far it can be trusted. */
@Component({
  selector: 'app-coin-price',
  imports: [BigFigure, Trend],
  template: `
    <app-big-figure [parts]="parts()" />
    <p class="muted">
      @if (holding().change; as change) {
        <app-trend [sign]="change.percent">{{ figures.percent(change.percent) }}</app-trend> 24 h ·
      }
      <span [class.warning]="figures.oldAge(holding().shown?.at)">{{ origin() }}</span>
    </p>
    @if (missingRate(); as currency) {
      <p class="warning">There is no rate for {{ currency }} yet.</p>
    }
  `,
  styles: `
    :host {
      padding-top: 4px;
    }
  `,
})
export class CoinPrice {
  private readonly holdings = inject(Holdings);

  readonly holding = input.required<Holding>();

  protected readonly figures = inject(Figures);

  protected readonly parts = computed<[string, string]>(() => {
    const { shown } = this.holding();
    if (!shown) return ['No price', ''];
    const price = this.figures.plain.price(shown.price, shown.currency);
    const parts = this.figures.plain.moneyParts(shown.price, shown.currency);
    // The digits of a small price are what matters, and stay large.
    return parts.join('') === price ? parts : [price, ''];
  });

  protected readonly origin = computed(() => {
    const { coin, shown } = this.holding();
    const manual = this.holdings.summary().price.get(coin.id);
    if (manual) return `Your price, set ${this.figures.day(manual.at)}`;
    if (!shown) return 'It is left out of the total until it has one.';
    if (shown.at !== null) return `price ${this.figures.age(shown.at)}`;
    return shown.currency === coin.symbol ? 'shown in itself' : 'a made-up price';
  });

  protected readonly missingRate = computed(() => {
    const { coin, shown } = this.holding();
    const { holding, price } = this.holdings.summary();
    const wanted = shown ? holding.get(coin.id)?.showIn : price.get(coin.id)?.currency;
    return wanted === shown?.currency ? null : wanted;
  });
}
