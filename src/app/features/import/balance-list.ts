import { Component, computed, inject, input } from '@angular/core';
import type { BalanceChange } from '@core/imports/plan/balance-changes';
import { Decimal } from '@core/money/decimal';
import { Figures } from '../../data/figures';
import { CoinIcon } from '../../ui/coin-icon';
import { ImportSession } from './import-session';
import { LongList } from './long-list';

@Component({
  selector: 'app-balance-list',
  imports: [CoinIcon, LongList],
  template: `
    <h2 class="section-title">Your balances will change by</h2>
    @if (hasShortfall()) {
      <p class="warning">
        Some earlier history may be missing: more of a coin leaves than was held, and a balance stops at 0.
      </p>
    }
    <app-long-list label="Balances" [items]="rows()" [first]="30">
      <ng-template let-row>
        <div class="list-row">
          <app-coin-icon [coin]="row.coin" />
          <div>
            <strong>{{ row.coin.name }}</strong>&ngsp;
            <span
              ><span>{{ row.before }} →</span>&ngsp;<span>{{ row.after }}</span></span
            >
          </div>
          <div class="figures">{{ row.change }}</div>
        </div>
        @if (row.net) {
          <p class="warning net">The rows add up to {{ row.net }}.</p>
        }
      </ng-template>
    </app-long-list>
  `,
  styles: `
    /* A long figure moves to the next line whole, before it is ever broken. */
    span span {
      display: inline-block;
      max-width: 100%;
    }
    .list-row > div:not(.figures) {
      flex-basis: min-content;
      max-width: calc(100% - 52px);
      overflow-wrap: break-word;
    }
    .list-row > .figures {
      max-width: 100%;
    }
    p {
      font-size: 0.8125rem;
      overflow-wrap: anywhere;
    }
    .net {
      padding: 0 0 8px 52px;
    }
  `,
})
export class BalanceList {
  private readonly figures = inject(Figures);
  private readonly session = inject(ImportSession);

  readonly changes = input.required<readonly BalanceChange[]>();

  protected readonly rows = computed(() =>
    this.changes().map(({ coin, symbol, before, after, net }) => {
      const change = new Decimal(after).minus(before);
      const known = this.session.coinWithId(coin, symbol);
      return {
        coin: known,
        before: this.figures.amount(before, '').trim(),
        after: this.figures.amount(after, known.symbol),
        change: this.signed(change, '').trim(),
        net: change.eq(net) ? null : this.signed(new Decimal(net), known.symbol),
      };
    }),
  );
  protected readonly hasShortfall = computed(() => this.rows().some(({ net }) => net !== null));

  private signed(amount: Decimal, symbol: string): string {
    return (amount.isZero() ? '' : amount.gt(0) ? '+' : '−') + this.figures.amount(amount.abs(), symbol);
  }
}
