import { Component, computed, inject, input } from '@angular/core';
import { mdiArrowBottomLeft, mdiArrowTopRight, mdiSwapHorizontal } from '@mdi/js';
import { summaryOf } from '@core/activity/summary';
import type { Leg, Transaction } from '@core/ledger/transaction';
import { Figures } from '../data/figures';
import { Icon } from '../ui/icon';

const ICONS = { in: mdiArrowBottomLeft, out: mdiArrowTopRight, across: mdiSwapHorizontal };
const SIGNS = { in: '+', out: '−', across: '' };
const LONG_FRACTION = /([.,]0*[1-9]\d{4})\d{4,}/;

/** One transaction in a list. Content takes the place of its icon. */
@Component({
  selector: 'app-entry-row',
  imports: [Icon],
  host: { class: 'list-row', '[class.two-lines]': 'isFixedHeight()' },
  template: `
    <ng-content>
      <span class="round-icon"><app-icon [path]="row().icon" /></span>
    </ng-content>
    <div>
      <strong>{{ row().title }}</strong>&ngsp;<span class="details">{{ row().details }}</span>
    </div>
    <div class="figures">
      <strong>{{ row().amount }}</strong>&ngsp;<span>{{ row().against }}</span>
    </div>
  `,
  styles: `
    .details {
      display: -webkit-box;
      overflow: hidden;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
    }
    :host(.two-lines) {
      flex-wrap: nowrap;
      height: 100%;
      min-height: 0;
    }
    :host(.two-lines) > .figures {
      flex: none;
      max-width: 60%;
    }
    /* With large text on a phone, the figures go under the rest. */
    @media (width < 19em) {
      :host(.two-lines) {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        align-content: center;
      }
      :host(.two-lines) > .figures {
        grid-column: 1 / -1;
        max-width: 100%;
      }
    }
    :host(.two-lines) div > * {
      display: block;
      max-width: 100%;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `,
})
export class EntryRow {
  private readonly figures = inject(Figures);

  readonly transaction = input.required<Transaction>();
  /** The coin whose page this is on. */
  readonly coin = input<string>();
  /** Cuts long text short, for a virtual list. */
  readonly isFixedHeight = input(false);

  protected readonly row = computed(() => {
    const { date, account, toAccount, note, fee } = this.transaction();
    const { title, direction, leg, against } = summaryOf(this.transaction(), this.coin());
    const place = toAccount ? `${account ?? ''} → ${toAccount}`.trim() : account;
    const feeText = fee && fee !== leg ? `fee ${this.textOf(fee)}` : '';
    return {
      title,
      icon: ICONS[leg?.coin && against?.coin && !this.coin() ? 'across' : direction],
      details: [this.figures.day(date), place, note].filter(Boolean).join(' · '),
      amount: leg ? SIGNS[direction] + this.textOf(leg) : '',
      against: against ? this.textOf(against) : feeText,
    };
  });

  /** In a row that cannot wrap, eighteen places would push the ticker out of sight. */
  private textOf(leg: Leg): string {
    const text = this.figures.leg(leg);
    return this.isFixedHeight() ? text.replace(LONG_FRACTION, '$1…') : text;
  }
}
