import { Component, computed, inject, input } from '@angular/core';
import { heldBefore, shortfallOf } from '@core/activity/shortfall';
import type { Transaction } from '@core/ledger/transaction';
import type { Book } from '@core/records/book';
import { isSameData } from '@core/records/same-data';
import { Figures } from '../../data/figures';

/** Says when a transaction takes more than was held at its time. It never stands in the way of saving. */
@Component({
  selector: 'app-shortfall-warning',
  host: { role: 'status' },
  template: `
    @for (warning of warnings(); track $index) {
      <p class="card">
        {{ warning }} An earlier transaction may be missing, or a date wrong. You can still save: the missing coins
        count as having cost nothing.
      </p>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 8px;
    }
    :host(:empty) {
      position: absolute;
    }
    p {
      background: var(--app-warning-container);
      color: var(--app-on-warning-container);
    }
  `,
})
export class ShortfallWarning {
  private readonly figures = inject(Figures);

  readonly book = input.required<Book>();
  readonly transaction = input.required<Transaction>();
  /** Null for a new transaction. */
  readonly storedAs = input.required<string | null>();

  /** Apart from the amounts, so that typing one does not go through the history again. */
  private readonly taken = computed(
    () => {
      const { date, out, fee } = this.transaction();
      return { date, coins: [...new Set([out, fee].flatMap((leg) => leg?.coin ?? []))] };
    },
    { equal: isSameData },
  );
  private readonly held = computed(() => {
    const { date, coins } = this.taken();
    return coins.map((coin) => ({ coin, amount: heldBefore(this.book(), coin, date, this.storedAs()) }));
  });

  protected readonly warnings = computed(() =>
    this.held().flatMap(({ coin, amount }) => {
      const { out, fee } = this.transaction();
      const symbol = (out?.coin === coin ? out : fee)?.asset ?? '';
      const shortfall = shortfallOf(this.transaction(), coin, amount);
      if (shortfall.isZero()) return [];
      return `You held ${this.figures.amount(amount, symbol)} at that time, so this is ${this.figures.amount(shortfall, symbol)} short.`;
    }),
  );
}
