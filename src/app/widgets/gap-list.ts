import { Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiAlertOutline } from '@mdi/js';
import type { Gap } from '@core/ledger/results';
import { Decimal } from '@core/money/decimal';
import { Figures } from '../data/figures';
import { Holdings } from '../data/holdings';
import { Saving } from '../data/saving';
import { ShownHistory } from '../data/shown-history';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';

const AT_FIRST = 3;

/** What is missing from the history, each with a link to the row that mends it. */
@Component({
  selector: 'app-gap-list',
  imports: [Icon, MatButton, RouterLink],
  host: { '[hidden]': 'gaps().length === 0' },
  template: `
    <ul aria-label="Gaps">
      @for (gap of shown(); track gap.entryId + gap.kind + gap.coin) {
        <li class="list-row">
          <span class="round-icon warning"><app-icon [path]="icon" /></span>
          <div>
            <a [routerLink]="['/activity', gap.entryId]"
              ><strong>{{ titleOf(gap) }}</strong></a
            >
            {{ gap.symbol }} · {{ figures.day(gap.date) }}
          </div>
          @if (gap.kind === 'no-cost') {
            <button matButton type="button" (click)="fill(gap)">Use market price</button>
          }
        </li>
      }
    </ul>
    @if (gaps().length > shown().length) {
      <button matButton type="button" (click)="isWhole.set(true)">
        Show {{ gaps().length - shown().length }} more
      </button>
    } @else if (count() > gaps().length) {
      <p class="muted">And {{ count() - gaps().length }} more, which show as these are mended.</p>
    }
  `,
  styles: `
    strong {
      color: var(--mat-sys-primary) !important;
    }
    a {
      text-decoration: none;
    }
    li button {
      margin-inline-end: -12px;
    }
  `,
})
export class GapList {
  private readonly holdings = inject(Holdings);
  private readonly history = inject(ShownHistory);
  private readonly saving = inject(Saving);
  private readonly notices = inject(Notices);

  readonly gaps = input.required<readonly Gap[]>();
  /** How many there are, if `gaps` is only the first of them. */
  readonly count = input(0);

  protected readonly figures = inject(Figures);
  protected readonly icon = mdiAlertOutline;
  protected readonly isWhole = signal(false);
  protected readonly shown = computed(() => (this.isWhole() ? this.gaps() : this.gaps().slice(0, AT_FIRST)));

  protected titleOf(gap: Gap): string {
    if (gap.kind === 'oversold') return `${this.figures.amount(gap.shortfall, gap.symbol)} more left than was held`;
    if (gap.kind === 'no-rate') return `No rate for ${gap.currency} that day`;
    return gap.kind === 'no-cost' ? 'Cost unknown' : 'No value, and no price that day';
  }

  protected async fill({ entryId: id, coin, date }: Gap): Promise<void> {
    const main = this.holdings.mainCurrency();
    const currency = this.holdings.prices().rates[main] ? main : 'USD';
    const price = await this.history.closeOn(coin ?? '', date.slice(0, 10), currency);
    const transaction = this.holdings.book()?.transaction.get(id);
    if (!transaction?.in || transaction.value) return;
    if (!price) return this.notices.show('No market price for that day is to be had. Open the row to enter the cost.');
    const total = new Decimal(transaction.in.amount).times(price);
    const value = { amount: total.precision(20).toFixed(), currency };
    const change = this.holdings.change(() => [{ kind: 'transaction', id, data: { ...transaction, value } }]);
    await this.saving.attempt(change, `Cost set at ${this.figures.plain.price(price, currency)} each`);
  }
}
