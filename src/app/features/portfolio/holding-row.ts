import { Component, computed, inject, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { mdiTrashCanOutline } from '@mdi/js';
import type { Holding } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { CoinIcon } from '../../ui/coin-icon';
import { Icon } from '../../ui/icon';
import { Trend } from '../../ui/trend';
import { RowSparkline } from './row-sparkline';
import { SwipeAway } from './swipe-away';

@Component({
  selector: 'app-holding-row',
  imports: [CoinIcon, Icon, RouterLink, RowSparkline, SwipeAway, Trend],
  host: { '(keydown.delete)': 'removeByKey($event)', '(keydown.backspace)': 'removeByKey($event)' },
  templateUrl: './holding-row.html',
  styleUrl: './holding-row.scss',
})
export class HoldingRow {
  private readonly holdings = inject(Holdings);

  readonly holding = input.required<Holding>();
  readonly isSelected = input(false);
  /** Each is a request, so a long list draws only its first ones. */
  readonly hasSparkline = input(false);
  readonly removed = output();

  protected readonly figures = inject(Figures);
  protected readonly bin = mdiTrashCanOutline;
  protected readonly isLagging = computed(() => this.holdings.freshness().lagging.has(this.holding().coin.id));

  protected removeByKey(event: Event): void {
    // A held key would run down the list, and only the last row could be brought back.
    if (!(event as KeyboardEvent).repeat) this.removed.emit();
  }
}
