import { Component, computed, inject, input, resource } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { assetIn, instantIn, type TransactionFields } from '@core/activity/fields';
import { adopt, figureIn } from '@core/activity/triangle';
import { STABLECOINS } from '@core/ledger/row-worth';
import { Decimal, ONE } from '@core/money/decimal';
import { priceOf } from '@core/portfolio/pricing';
import type { Coin } from '@core/portfolio/valuation';
import { isSameData } from '@core/records/same-data';
import { Clock } from '../../data/clock';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { PriceHistory } from '../../data/price-history';
import { Prices } from '../../data/prices';

/** A converted price has 40 places, which no market quotes. */
const SIGNIFICANT_DIGITS = 10;

interface Wanted {
  /** A swap is valued by the first of its coins that has a price, and a stablecoin comes first. */
  readonly coins: readonly Coin[];
  readonly day: string;
  readonly currency: string;
}

interface Suggestion {
  readonly coin: Coin;
  readonly price: string;
  readonly when: string;
}

/** The market price of the chosen day, and one tap to take it. It never fills anything in by itself. */
@Component({
  selector: 'app-price-suggestion',
  imports: [MatButton],
  host: { class: 'card', '[hidden]': '!wanted()' },
  template: `
    <p role="status">
      @if (suggestion(); as found) {
        <strong>{{ figures.plain.price(found.price, model().currency) }}</strong> per {{ found.coin.symbol }}
        <span class="muted">{{ found.when }}</span>
      } @else {
        <span class="muted">{{
          lookUp.isLoading() ? 'Looking up the price…' : 'No market price is at hand for that day.'
        }}</span>
      }
    </p>
    @if (suggestion(); as found) {
      <button matButton="tonal" type="button" [disabled]="!figureFor(found)" (click)="use(found)">
        Use market price
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
      min-height: 64px;
    }
    p {
      flex: 1 1 8rem;
    }
    strong {
      font-weight: 600;
    }
    span {
      display: block;
      font-size: 0.8125rem;
    }
  `,
})
export class PriceSuggestion {
  private readonly holdings = inject(Holdings);
  private readonly clock = inject(Clock);
  private readonly history = inject(PriceHistory);
  private readonly prices = inject(Prices);

  readonly fields = input.required<FieldTree<TransactionFields>>();

  protected readonly figures = inject(Figures);
  protected readonly model = computed(() => this.fields()().value());
  protected readonly wanted = computed<Wanted | undefined>(
    () => {
      const model = this.model();
      const coins = (['main', 'received'] as const).flatMap((part) => assetIn(model, part)?.coin ?? []);
      coins.sort((a, b) => Number(STABLECOINS.has(b.id)) - Number(STABLECOINS.has(a.id)));
      // Closes are by UTC day, as in every report.
      const day = instantIn(model)?.slice(0, 10);
      const isAskable = coins.length > 0 && /^[A-Z]{3}$/.test(model.currency);
      return isAskable && day && day > '2009' ? { coins, day, currency: model.currency } : undefined;
    },
    { equal: isSameData },
  );
  protected readonly lookUp = resource({ params: this.wanted, loader: ({ params }) => this.closeOf(params) });

  protected readonly suggestion = computed(() => {
    const wanted = this.wanted();
    if (wanted && isOpen(wanted.day, this.clock.instant())) return this.latestOf(wanted);
    return this.lookUp.hasValue() ? this.lookUp.value() : null;
  });

  /** What taking the suggestion would fill in: the price, or a swap's value by the coin that it brought. */
  protected figureFor({ coin, price }: Suggestion): { corner: 'price' | 'total'; figure: string } | null {
    const rounded = new Decimal(price).precision(SIGNIFICANT_DIGITS);
    if (coin.id === assetIn(this.model(), 'main')?.coin?.id) return { corner: 'price', figure: rounded.toFixed() };
    const received = figureIn(this.model().receivedAmount, this.figures.locale);
    return received ? { corner: 'total', figure: rounded.times(received).toFixed() } : null;
  }

  protected use(suggestion: Suggestion): void {
    const taken = this.figureFor(suggestion);
    if (taken) this.fields()().value.update((model) => adopt(model, taken.corner, taken.figure, this.figures.locale));
  }

  private async closeOf({ coins, day, currency }: Wanted): Promise<Suggestion | null> {
    if (isOpen(day, this.clock.instant())) {
      await Promise.all(coins.map(({ id }) => this.prices.check(id)));
      return null;
    }
    for (const coin of coins) {
      const price = await this.history.closeOn(coin.id, day, currency);
      if (price) return { coin, price, when: `At the close of ${this.figures.day(`${day}T12:00`)} (UTC)` };
    }
    return null;
  }

  private latestOf({ coins, currency }: Wanted): Suggestion | null {
    for (const coin of coins) {
      const priced = priceOf(coin.id, ONE, currency, this.holdings.summary(), this.prices.list());
      if (!priced) continue;
      const age = this.figures.oldAge(priced.at);
      const when = priced.isManual ? 'The price that you set' : age ? `As of ${age}` : 'Right now';
      return { coin, price: priced.price.toFixed(), when };
    }
    return null;
  }
}

/** A day that has not closed yet. */
function isOpen(day: string, now: number): boolean {
  return day >= new Date(now).toISOString().slice(0, 10);
}
