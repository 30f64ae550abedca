import { Service, inject } from '@angular/core';
import { deleteHolding } from '@core/portfolio/holding-edits';
import type { Holding } from '@core/portfolio/valuation';
import { Confirmation } from '../ui/confirmation';
import { Figures } from './figures';
import { Holdings } from './holdings';
import { Saving } from './saving';

@Service()
export class HoldingRemoval {
  private readonly holdings = inject(Holdings);
  private readonly confirmation = inject(Confirmation);
  private readonly figures = inject(Figures);
  private readonly saving = inject(Saving);

  private readonly underWay = new Set<string>();

  /** Asks first when more than one transaction would go. Resolves to whether the holding is gone. */
  async remove(holding: Holding): Promise<boolean> {
    const { id } = holding.coin;
    if (this.underWay.has(id) || !this.holdings.book().balances.has(id)) return false;
    this.underWay.add(id);
    return this.confirmAndDelete(holding).finally(() => this.underWay.delete(id));
  }

  private async confirmAndDelete({ coin, amount, entries }: Holding): Promise<boolean> {
    const [first, second] = entries;
    if (first && second) {
      const held = this.figures.amount(amount, coin.symbol);
      const since = this.figures.day(first.transaction.date);
      const message = `This deletes ${held} and the ${entries.length} transactions behind it, the first from ${since}.`;
      if (!(await this.confirmation.ask({ title: `Delete ${coin.name}?`, message, action: 'Delete' }))) return false;
    }
    return this.saving.attempt(
      this.holdings.change((book) => deleteHolding(book, coin.id)),
      `${coin.name} deleted`,
    );
  }
}
