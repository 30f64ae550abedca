import { Component, computed, inject, input, output } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { FormField, type FieldTree } from '@angular/forms/signals';
import {
  MatAutocompleteModule,
  type MatAutocomplete,
  type MatAutocompleteTrigger,
} from '@angular/material/autocomplete';
import { MatInputModule } from '@angular/material/input';
import { mdiPlus } from '@mdi/js';
import { NEVER, switchMap } from 'rxjs';
import type { CoinInfo } from '@core/market/api';
import { ONE } from '@core/money/decimal';
import { priceOf } from '@core/portfolio/pricing';
import type { Coin } from '@core/portfolio/valuation';
import { CoinSearch, type Matches } from '../data/coin-search';
import { Figures } from '../data/figures';
import { Holdings } from '../data/holdings';
import { CoinIcon } from '../ui/coin-icon';
import { Icon } from '../ui/icon';

const NO_MATCHES: Matches = { coins: [], state: 'complete' };

/** Search as you type. A ticker is never enough, so nothing counts as chosen until it is picked from the list. */
@Component({
  selector: 'app-coin-picker',
  imports: [CoinIcon, FormField, Icon, MatAutocompleteModule, MatInputModule],
  templateUrl: './coin-picker.html',
  styleUrl: './coin-picker.scss',
})
export class CoinPicker {
  private readonly search = inject(CoinSearch);
  private readonly holdings = inject(Holdings);
  private readonly figures = inject(Figures);

  readonly text = input.required<FieldTree<string>>();
  /** The coin that `text` stands for. */
  readonly chosen = input.required<Coin | null>();
  readonly label = input('Coin');
  /** False where picking acts at once. */
  readonly picksOnLeaving = input(true);
  readonly allowsCustom = input(false);
  readonly picked = output<Coin>();
  readonly pickedCustom = output<string>();

  protected readonly plus = mdiPlus;
  protected readonly typed = computed(() => this.text()().value());

  /** A chosen coin's name is not searched for: that would tell the server what was picked. */
  private readonly query = computed(() => (this.chosen() ? null : this.typed()));
  protected readonly matches = toSignal(
    toObservable(this.query).pipe(switchMap((query) => (query === null ? NEVER : this.search.find(query)))),
    { initialValue: NO_MATCHES },
  );

  protected detailsOf({ symbol, rank }: CoinInfo): string {
    return rank === null ? symbol : `${symbol} · rank ${this.figures.plain.amount(String(rank))}`;
  }

  protected priceOf({ id }: CoinInfo): string {
    const priced = priceOf(
      id,
      ONE,
      this.holdings.valuation().currency,
      this.holdings.summary(),
      this.holdings.prices(),
    );
    return priced ? this.figures.plain.price(priced.price, priced.currency) : '';
  }

  /** Tab takes the highlighted coin, as Enter does. */
  protected tabOut({ options }: MatAutocomplete, trigger: MatAutocompleteTrigger): void {
    const coin = this.matches().coins[options.toArray().findIndex(({ active }) => active)];
    if (coin && this.picksOnLeaving() && !this.chosen()) this.pick(coin);
    // Material misses a Tab that comes before the next frame, and the open list would then take the focus.
    trigger.closePanel();
  }

  /** Also hears focus leave the list, which lies inside the form field. */
  protected leave({ relatedTarget }: FocusEvent, trigger: MatAutocompleteTrigger): void {
    if (!(relatedTarget instanceof HTMLElement) || relatedTarget.closest('[role=listbox]')) return;
    this.pickIfNamed();
    trigger.closePanel();
  }

  /** A name typed in full needs no picking, if only one coin has it. */
  private pickIfNamed(): void {
    const [coin, other] = this.matches().coins.filter(
      ({ name }) => name.toLowerCase() === this.typed().trim().toLowerCase(),
    );
    if (coin && !other && this.picksOnLeaving() && !this.chosen()) this.pick(coin);
  }

  protected pick({ id, symbol, name }: CoinInfo): void {
    this.picked.emit({ id, symbol, name });
  }
}
