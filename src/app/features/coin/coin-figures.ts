import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Lot } from '@core/ledger/results';
import { unrealizedOf } from '@core/ledger/unrealized';
import { ZERO } from '@core/money/decimal';
import type { Holding } from '@core/portfolio/valuation';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Trend } from '../../ui/trend';
import { GapList } from '../../widgets/gap-list';

/** What is held of a coin, what it cost, and where it lies. Its content goes under the tiles. */
@Component({
  selector: 'app-coin-figures',
  imports: [GapList, RouterLink, Trend],
  host: { class: 'stack' },
  templateUrl: './coin-figures.html',
  styleUrl: './coin-figures.scss',
})
export class CoinFigures {
  readonly holding = input.required<Holding>();

  protected readonly figures = inject(Figures);

  private readonly id = computed(() => this.holding().coin.id);
  private readonly answer = inject(Calculations).ask(this.id, ({ portfolio }, id) => portfolio.coin(id));
  protected readonly costs = computed(() => (this.answer()?.position.coin === this.id() ? this.answer() : undefined));

  protected readonly tiles = computed(() => {
    const [costs, { counted }] = [this.costs(), this.holding()];
    if (!costs) return null;
    const price = counted?.currency === costs.currency ? counted.price : null;
    const known = unrealizedOf(costs.position, price ?? ZERO);
    const note = [
      known?.isPartial && 'of the part with a known cost',
      known?.isEstimated && 'partly estimated',
      known && costs.isIncomplete && 'incomplete, for want of a past price or rate',
    ]
      .filter(Boolean)
      .join('; ');
    return {
      averageCost: known && this.figures.plain.price(known.averageCost, costs.currency),
      gain: price && known?.gain,
      note,
    };
  });

  protected readonly accounts = computed(() => {
    const accounts = this.costs()?.position.accounts.filter(({ amount }) => Number(amount) !== 0) ?? [];
    return accounts.some(({ account }) => account) ? accounts : [];
  });

  protected costOf(lot: Lot, currency: string): string {
    const known = unrealizedOf(lot, ZERO);
    if (!known) return 'Cost unknown';
    return `${known.isEstimated ? 'about' : 'at'} ${this.figures.plain.price(known.averageCost, currency)}`;
  }
}
