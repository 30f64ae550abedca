import { Component, computed, inject, input, resource } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Router, RouterLink } from '@angular/router';
import { mdiArrowLeft, mdiBellPlusOutline, mdiStar, mdiStarOutline, mdiTrashCanOutline } from '@mdi/js';
import { holdingOf, type Holding } from '@core/portfolio/valuation';
import { isMarketCoin } from '../../../device/market-api';
import { HoldingRemoval } from '../../data/holding-removal';
import { Holdings } from '../../data/holdings';
import { PriceRefresh } from '../../data/price-refresh';
import { Prices } from '../../data/prices';
import { Watchlist } from '../../data/watchlist';
import { CoinIcon } from '../../ui/coin-icon';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { TitleBar } from '../../ui/title-bar';
import { wideScreen } from '../../ui/wide-screen';
import { AlertList } from '../../widgets/alert-list';
import { CoinChart } from './coin-chart';
import { CoinFigures } from './coin-figures';
import { CoinPrice } from './coin-price';
import { EntryList } from './entry-list';

@Component({
  selector: 'app-coin-page',
  imports: [
    AlertList,
    CoinChart,
    CoinFigures,
    CoinIcon,
    CoinPrice,
    EntryList,
    IconButton,
    MatButton,
    RouterLink,
    TitleBar,
  ],
  host: { class: 'screen' },
  templateUrl: './coin-page.html',
  styleUrl: './coin-page.scss',
})
export class CoinPage {
  private readonly holdings = inject(Holdings);
  private readonly prices = inject(Prices);
  private readonly refresh = inject(PriceRefresh);
  private readonly removal = inject(HoldingRemoval);
  private readonly router = inject(Router);
  private readonly isWide = wideScreen();

  /** Without one, the page shows the first coin of the list beside it. */
  readonly id = input<string>();

  protected readonly journey = inject(Journey);
  protected readonly watchlist = inject(Watchlist);
  protected readonly isMarketCoin = isMarketCoin;
  protected readonly icons = { mdiArrowLeft, mdiBellPlusOutline, mdiStar, mdiStarOutline, mdiTrashCanOutline };
  protected readonly isBesideList = computed(() => this.isWide() && this.holdings.inOrder().length > 0);

  protected readonly holding = computed(() => {
    const id = this.id();
    if (id === undefined) return this.holdings.inOrder()[0] ?? null;
    const [book, prices] = [this.holdings.summary(), this.holdings.prices()];
    const coin = this.holdings.coinWithId(id);
    return coin ? holdingOf(coin, this.holdings.valuation().currency, book, prices) : null;
  });
  protected readonly isHeld = computed(() => this.holding()?.amount.gt(0) ?? false);

  /** Each refresh prices the coins that are held. This does it for one that is only looked at. */
  private readonly lookUp = resource({
    params: () => {
      const [id, round] = [this.id(), this.refresh.last()];
      return id && round && !this.isHeld() ? { id, round } : undefined;
    },
    loader: ({ params }) => this.prices.check(params.id),
  });

  protected readonly whyUnknown = computed(() => {
    const check = this.lookUp.value();
    if (!check) return 'Looking it up…';
    return check === 'no-price' ? 'There is no coin at this address.' : 'This coin cannot be looked up just now.';
  });

  protected async remove(holding: Holding, { detail: clicks }: MouseEvent): Promise<void> {
    // By the second click of a double click, the next coin is under the pointer.
    if (clicks > 1) return;
    if (await this.removal.remove(holding)) await this.router.navigateByUrl('/', { replaceUrl: true });
  }
}
