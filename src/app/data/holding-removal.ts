import { Service, inject } from '@angular/core';
import { transactions } from '@core/portfolio/count-words';
import { deleteHolding, removalOf, type Removal } from '@core/portfolio/holding-edits';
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

  /** Asks first when more than one transaction would go, or another coin's balance would change. Resolves to whether the holding is gone. */
  async remove(holding: Holding): Promise<boolean> {
    const { id } = holding.coin;
    if (this.underWay.has(id) || !this.holdings.summary().balances.has(id)) return false;
    this.underWay.add(id);
    return this.confirmAndDelete(holding).finally(() => this.underWay.delete(id));
  }

  private async confirmAndDelete(holding: Holding): Promise<boolean> {
    const { coin } = holding;
    const book = await this.holdings.wholeBook();
    if (!book) return false;
    const removal = removalOf(book, coin.id);
    if (removal.deleted.length + removal.losingFee.length > 1 || removal.alsoMoved.length > 0) {
      const message = this.consequences(holding, removal);
      if (!(await this.confirmation.ask({ title: `Delete ${coin.name}?`, message, action: 'Delete' }))) return false;
    }
    return this.saving.attempt(
      this.holdings.change((current) => deleteHolding(current, coin.id)),
      `${coin.name} deleted`,
    );
  }

  private consequences({ coin, amount }: Holding, { deleted, losingFee, alsoMoved }: Removal): string {
    const { locale } = this.figures;
    const [first, second] = deleted;
    const since = first ? `, ${second ? 'the first ' : ''}from ${this.figures.day(first.transaction.date)}` : '';
    const held = this.figures.amount(amount, coin.symbol);
    const sentences = [`This deletes ${held} and the ${transactions(deleted.length, locale)} behind it${since}.`];
    if (alsoMoved.length > 0) {
      const others = new Intl.ListFormat('en').format(alsoMoved);
      sentences.push(`Swaps or fees in other coins go too, which changes how much ${others} you hold.`);
    }
    if (losingFee.length > 0) {
      sentences.push(
        `${transactions(losingFee.length, locale)} where it only paid the fee will stay, without that fee.`,
      );
    }
    return sentences.join(' ');
  }
}
