import { Service, computed, inject } from '@angular/core';
import { coinOf, holdingOf, type Coin } from '@core/portfolio/valuation';
import { Holdings } from './holdings';
import { Prices } from './prices';
import { Records } from './records';
import { Saving } from './saving';

/** Coins that the user follows without holding them. It is the user's own, also while the sample is on. */
@Service()
export class Watchlist {
  private readonly records = inject(Records);
  private readonly holdings = inject(Holdings);
  private readonly prices = inject(Prices);
  private readonly saving = inject(Saving);

  readonly rows = computed(() => {
    const [book, prices, { currency }] = [this.records.summary(), this.prices.list(), this.holdings.valuation()];
    return [...book.watch]
      .map(([id, names]) => holdingOf(coinOf(id, book, prices) ?? { id, ...names }, currency, book, prices))
      .filter(({ amount }) => amount.isZero())
      .sort((a, b) => a.coin.name.localeCompare(b.coin.name));
  });

  has(id: string): boolean {
    return this.records.summary().watch.has(id);
  }

  add({ id, symbol, name }: Coin): Promise<boolean> {
    return this.saving.attempt(this.records.save([{ kind: 'watch', id, data: { symbol, name } }]));
  }

  remove({ id, name }: Coin): Promise<boolean> {
    return this.saving.attempt(this.records.save([{ kind: 'watch', id, data: null }]), `${name} is no longer watched`);
  }
}
