import { Component, computed, inject, input, resource } from '@angular/core';
import { Decimal } from '@core/money/decimal';
import { canShowIn, priceOf } from '@core/portfolio/pricing';
import type { Coin } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { PriceRefresh } from '../../data/price-refresh';
import { Prices } from '../../data/prices';

/** Says, before saving, whether a coin can be priced in a currency. It never stands in the way of saving. */
@Component({
  selector: 'app-pair-check',
  host: { class: 'card', role: 'status' },
  template: `
    @if (priced(); as priced) {
      <p>
        @if (amount()) {
          <strong>Worth {{ figures.plain.money(priced.value, priced.currency) }}</strong> at
        }
        {{ figures.plain.price(priced.price, priced.currency) }} per {{ coin().symbol
        }}{{ priced.isManual ? ', your price' : '' }}
      </p>
    }
    @if (doubt()) {
      <p class="warning">{{ doubt() }}</p>
    } @else if (!priced()) {
      <p class="muted">Checking the price…</p>
    }
  `,
  styles: `
    strong {
      font-weight: 600;
    }
  `,
})
export class PairCheck {
  private readonly holdings = inject(Holdings);
  private readonly prices = inject(Prices);
  private readonly refresh = inject(PriceRefresh);

  readonly coin = input.required<Coin>();
  readonly amount = input.required<string | null>();
  readonly currency = input.required<string>();

  protected readonly figures = inject(Figures);

  private readonly id = computed(() => this.coin().id);
  private readonly isLive = computed(() => this.refresh.last()?.trouble === null);
  private readonly check = resource({
    params: () => (this.isLive() ? this.id() : undefined),
    loader: ({ params }) => this.prices.check(params),
  });

  protected readonly priced = computed(() =>
    priceOf(this.id(), new Decimal(this.amount() ?? 1), this.currency(), this.holdings.summary(), this.prices.list()),
  );

  protected readonly doubt = computed(() => {
    const priced = this.priced();
    const outcome = this.refresh.trouble() ?? this.check.value();
    const isCutOff = outcome === 'offline' || outcome === 'unreachable';
    if (priced) {
      if (!priced.at || (!isCutOff && !this.figures.oldAge(priced.at))) return '';
      return `${isCutOff ? 'No connection. ' : ''}This price is from ${this.figures.moment(priced.at)}.`;
    }
    if (!outcome) return '';
    if (isCutOff) return 'No connection, so the price could not be checked. You can still save.';
    if (outcome === 'no-price') return 'No price for this coin. You can still save it, and set a price yourself.';
    if (outcome === 'priced' && !canShowIn(this.currency(), this.prices.list())) {
      return `There is no rate for ${this.currency()} yet. You can still save.`;
    }
    return 'The price sources are not answering, so the price could not be checked. You can still save.';
  });
}
