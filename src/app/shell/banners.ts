import { Component, computed, inject } from '@angular/core';
import { Router } from '@angular/router';
import { mdiAlertCircleOutline, mdiClockAlertOutline, mdiCloudOffOutline, mdiFlaskOutline } from '@mdi/js';
import { OLD_PRICE_MS } from '@core/portfolio/freshness';
import { Clock } from '../data/clock';
import { Figures } from '../data/figures';
import { Holdings } from '../data/holdings';
import { PriceRefresh } from '../data/price-refresh';
import type { Trouble } from '../data/prices';
import { Records } from '../data/records';
import { Sample } from '../data/sample';
import { Icon } from '../ui/icon';
import { SyncBanners } from './sync-banners';

const TROUBLES: Record<Trouble, string> = {
  offline: 'Offline.',
  unreachable: 'Offline, or the server is not answering.',
  failing: 'The server cannot give prices just now.',
};

/** What the user must know before trusting any figure, on every screen. */
@Component({
  selector: 'app-banners',
  imports: [Icon, SyncBanners],
  templateUrl: './banners.html',
  styleUrl: './banners.scss',
})
export class Banners {
  private readonly refresh = inject(PriceRefresh);
  private readonly clock = inject(Clock);
  private readonly figures = inject(Figures);
  private readonly router = inject(Router);

  private readonly holdings = inject(Holdings);
  protected readonly records = inject(Records);
  protected readonly sample = inject(Sample);
  protected readonly icons = { mdiAlertCircleOutline, mdiFlaskOutline };

  protected readonly prices = computed(() => {
    if (!this.holdings.isLoaded()) return null;
    const trouble = this.refresh.trouble();
    const { at } = this.holdings.freshness();
    const isOld = at !== null && this.refresh.last() !== null && this.clock.now() - at > OLD_PRICE_MS;
    if (!trouble && !isOld) return null;
    const showing = at === null ? '' : ` Prices from ${this.figures.moment(at)}, ${this.figures.age(at)}.`;
    if (trouble) return { icon: mdiCloudOffOutline, text: TROUBLES[trouble] + showing };
    return { icon: mdiClockAlertOutline, text: `The price sources are behind.${showing}` };
  });

  protected leaveSample(): void {
    this.sample.leave();
    void this.router.navigateByUrl('/');
  }
}
