import { Component, computed, inject } from '@angular/core';
import { slicesOf, valuesByAccount } from '@core/insights/allocation';
import { coins } from '@core/portfolio/count-words';
import { Calculations } from '../../data/calculations';
import { Holdings } from '../../data/holdings';
import { ShareList } from './share-list';

@Component({
  selector: 'app-allocation',
  imports: [ShareList],
  host: { class: 'stack' },
  template: `
    <h2>Allocation</h2>
    @if (byCoin().length) {
      <app-share-list heading="By coin" [slices]="byCoin()" [currency]="currency()" />
    }
    @if (leftOut(); as leftOut) {
      <p class="warning">{{ leftOut }}</p>
    }
    @if (hasAccounts()) {
      <app-share-list heading="By account" [slices]="byAccount()" [currency]="currency()" />
    }
  `,
})
export class Allocation {
  private readonly holdings = inject(Holdings);
  private readonly positions = inject(Calculations).ask(
    () => null,
    ({ insights }) => insights.accounts(),
  );

  private readonly priced = computed(() =>
    this.holdings.valuation().holdings.flatMap(({ coin, counted }) => (counted ? { ...counted, id: coin.id } : [])),
  );

  protected readonly currency = computed(() => this.holdings.valuation().currency);
  protected readonly hasAccounts = computed(() => this.byAccount().some(({ id }) => id !== ''));

  protected readonly byCoin = computed(() =>
    slicesOf(this.priced().map(({ id, value }) => [id, value] as const)).map((slice) => ({
      ...slice,
      name: this.holdings.coinWithId(slice.id)?.name ?? slice.id,
    })),
  );

  protected readonly byAccount = computed(() => {
    const prices = new Map(this.priced().map(({ id, price }) => [id, price]));
    const slices = slicesOf(valuesByAccount(this.positions() ?? [], prices));
    return slices.map((slice) => ({ ...slice, name: slice.id || 'No account' }));
  });

  protected readonly leftOut = computed(() => {
    const unpriced = this.holdings.valuation().holdings.filter(({ counted }) => !counted);
    if (unpriced.length === 0) return '';
    if (this.priced().length === 0) return 'Shares need prices, and none of your coins has one yet.';
    return `Leaves out ${unpriced.length === 1 ? unpriced[0]?.coin.name : coins(unpriced.length)}, for want of a price.`;
  });
}
