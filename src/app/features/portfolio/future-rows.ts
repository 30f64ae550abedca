import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Clock } from '../../data/clock';
import { Holdings } from '../../data/holdings';

/** A row for today may lie some hours ahead, by its time of day or its time zone. */
const LEEWAY_MS = 24 * 60 * 60 * 1000;

/** The form refuses a day that is still to come, but a file or a wrong clock can bring one. */
@Component({
  selector: 'app-future-rows',
  imports: [RouterLink],
  template: `
    @if (last(); as entry) {
      <p class="warning">
        The total counts <a [routerLink]="['/activity', entry.id]">a transaction dated in the future</a>. Charts and
        returns do not.
      </p>
    }
  `,
})
export class FutureRows {
  private readonly holdings = inject(Holdings);
  private readonly clock = inject(Clock);

  protected readonly last = computed(() => {
    const last = this.holdings.book()?.entries.at(-1);
    return last && Date.parse(last.transaction.date) > this.clock.now() + LEEWAY_MS ? last : null;
  });
}
