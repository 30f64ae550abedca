import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Holdings } from '../../data/holdings';

/** The way to the page of a coin that has a history but no amount. */
@Component({
  selector: 'app-former-holdings',
  imports: [RouterLink],
  template: `
    @if (coins().length) {
      <details>
        <summary class="muted">No longer held ({{ coins().length }})</summary>
        <ul aria-label="No longer held">
          @for (coin of coins(); track coin.id) {
            <li>
              <a [routerLink]="['/coin', coin.id]">{{ coin.name }}</a>
            </li>
          }
        </ul>
      </details>
    }
  `,
  styles: `
    summary {
      padding: 12px 16px;
      outline-offset: -2px;
      cursor: pointer;
    }
    ul {
      display: flex;
      flex-wrap: wrap;
      padding-inline: 8px;
    }
    a {
      display: block;
      padding: 8px;
      overflow-wrap: anywhere;
    }
  `,
})
export class FormerHoldings {
  private readonly holdings = inject(Holdings);

  protected readonly coins = computed(() =>
    [...this.holdings.summary().balances].flatMap(([id, { amount }]) =>
      amount.isZero() ? (this.holdings.coinWithId(id) ?? []) : [],
    ),
  );
}
