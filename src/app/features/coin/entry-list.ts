import { Component, computed, inject, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { mdiArrowBottomLeft, mdiArrowTopRight, mdiSwapHorizontal } from '@mdi/js';
import type { Entry } from '@core/ledger/transaction';
import type { Holding } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { Icon } from '../../ui/icon';

const PAGE = 50;

interface Row {
  readonly id: string;
  readonly icon: string;
  readonly title: string;
  readonly details: string;
  readonly amount: string;
  readonly against: string;
}

/** The transactions behind a holding, newest first. */
@Component({
  selector: 'app-entry-list',
  imports: [Icon, MatButton],
  template: `
    <ul aria-label="Transactions">
      @for (row of rows(); track row.id) {
        <li class="list-row">
          <span class="round-icon"><app-icon [path]="row.icon" /></span>
          <div>
            <strong>{{ row.title }}</strong> {{ row.details }}
          </div>
          <div class="figures">
            <strong>{{ row.amount }}</strong> {{ row.against }}
          </div>
        </li>
      }
    </ul>
    @if (holding().entries.length > count()) {
      <button matButton type="button" (click)="showMore()">Show earlier</button>
    }
  `,
})
export class EntryList {
  private readonly figures = inject(Figures);

  readonly holding = input.required<Holding>();

  private readonly coinId = computed(() => this.holding().coin.id);
  protected readonly count = linkedSignal({ source: this.coinId, computation: () => PAGE });
  protected readonly rows = computed(() =>
    this.holding()
      .entries.slice(-this.count())
      .reverse()
      .map((entry) => this.rowOf(entry)),
  );

  protected showMore(): void {
    this.count.update((count) => count + PAGE);
  }

  private rowOf({ id, transaction }: Entry): Row {
    const { coin } = this.holding();
    const { type, in: received, out, fee, date, account, note } = transaction;
    const isIn = received?.coin === coin.id;
    const [own, other] = isIn ? [received, out] : out?.coin === coin.id ? [out, received] : [fee, undefined];
    const titles = {
      trade: isIn ? 'Bought' : 'Sold',
      deposit: 'Added',
      withdrawal: 'Removed',
      transfer: 'Moved',
      income: 'Earned',
      spend: 'Spent',
    };
    const isMove = type === 'transfer' && own !== fee;
    const counterpart = isMove ? undefined : other;
    return {
      id,
      icon: isMove ? mdiSwapHorizontal : isIn ? mdiArrowBottomLeft : mdiArrowTopRight,
      title: own === fee ? 'Fee' : titles[type],
      details: [this.figures.day(date), account, note].filter(Boolean).join(' · '),
      amount: (isMove ? '' : isIn ? '+' : '−') + this.figures.amount(own?.amount ?? '0', coin.symbol),
      against: counterpart ? this.figures.leg(counterpart) : '',
    };
  }
}
