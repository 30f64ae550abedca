import { Component, ElementRef, Injector, afterNextRender, computed, inject, input, signal } from '@angular/core';
import { form } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { ALSO_A_COIN } from '@core/imports/assets';
import { CATALOGUE } from '@core/market/catalogue';
import type { Coin } from '@core/portfolio/valuation';
import type { PlannedFile } from '../../../workers/import/preview';
import { CoinIcon } from '../../ui/coin-icon';
import { CoinPicker } from '../../widgets/coin-picker';
import { ImportSession } from './import-session';
import { LongList } from './long-list';

/** The coin taken for each ticker. The server hears of a ticker only when the user asks to change it. */
@Component({
  selector: 'app-ticker-list',
  imports: [CoinIcon, CoinPicker, LongList, MatButton],
  templateUrl: './ticker-list.html',
  styles: `
    .list-row {
      min-height: 56px;
      --coin-size: 32px;
    }
    .stack {
      padding-block: 8px;
    }
  `,
})
export class TickerList {
  private readonly session = inject(ImportSession);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private opener: HTMLElement | null = null;

  readonly files = input.required<readonly PlannedFile[]>();

  protected readonly changing = signal<string | null>(null);
  protected readonly search = form(signal(''));

  /** Those most likely to be wrong come first. */
  protected readonly tickers = computed(() => {
    const uses = new Map(
      this.files().flatMap(({ tickers }) => tickers.map(({ ticker, coin }) => [ticker, coin] as const)),
    );
    return [...uses]
      .filter(([ticker, id]) => id !== null || ALSO_A_COIN.has(ticker))
      .map(([ticker, id]) => {
        const isChosen = Object.hasOwn(this.session.chosenCoins(), ticker);
        const isUnknown = !!id?.startsWith('ticker:');
        const coin = this.session.coinWithId(id ?? '', ticker);
        const rank = CATALOGUE.find((each) => each.id === id)?.rank;
        const details = [coin.name, rank && `rank ${rank}`, isChosen && 'your choice'].filter(Boolean).join(' · ');
        const words = id === null ? 'Read as a currency' : isUnknown ? 'Not identified, so it has no price' : details;
        return { ticker, coin, isChosen, isUnknown, words, doubt: isUnknown || id === null ? 1e9 : (rank ?? 1e6) };
      })
      .sort((a, b) => b.doubt - a.doubt);
  });

  protected toggle(ticker: string, { currentTarget }: Event): void {
    this.opener = currentTarget as HTMLElement;
    this.search().value.set(ticker);
    this.changing.update((open) => (open === ticker ? null : ticker));
    afterNextRender(() => this.host.querySelector('input')?.focus(), { injector: this.injector });
  }

  protected unidentified(ticker: string): Coin {
    return { id: `ticker:${ticker}`, symbol: ticker, name: ticker };
  }

  protected pick(ticker: string, coin: Coin | null): void {
    this.session.chooseCoin(ticker, coin);
    this.changing.set(null);
    this.opener?.focus();
  }
}
