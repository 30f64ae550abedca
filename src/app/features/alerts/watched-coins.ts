import { Component, inject, signal } from '@angular/core';
import { form } from '@angular/forms/signals';
import { RouterLink } from '@angular/router';
import { mdiClose } from '@mdi/js';
import type { Coin } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { Records } from '../../data/records';
import { Watchlist } from '../../data/watchlist';
import { CoinIcon } from '../../ui/coin-icon';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { IconButton } from '../../ui/icon-button';
import { Notices } from '../../ui/notices';
import { Trend } from '../../ui/trend';
import { CoinPicker } from '../../widgets/coin-picker';

@Component({
  selector: 'app-watched-coins',
  imports: [CoinIcon, CoinPicker, IconButton, RouterLink, Trend],
  providers: [FIELD_DEFAULTS],
  host: { class: 'stack' },
  templateUrl: './watched-coins.html',
  styles: `
    a {
      text-decoration: none;
    }
    app-icon-button {
      margin-inline: -8px;
    }
  `,
})
export class WatchedCoins {
  private readonly records = inject(Records);
  private readonly notices = inject(Notices);

  protected readonly watchlist = inject(Watchlist);
  protected readonly figures = inject(Figures);
  protected readonly closeIcon = mdiClose;
  protected readonly search = form(signal(''));

  protected async watch(coin: Coin): Promise<void> {
    const isHeld = this.records.summary().balances.get(coin.id)?.amount.gt(0);
    if (isHeld) this.notices.show(`${coin.name} is in your portfolio already.`);
    // Waits in either case, as the list writes the coin's name into the field after this is called.
    await (isHeld ? Promise.resolve() : this.watchlist.add(coin));
    this.search().reset('');
  }
}
