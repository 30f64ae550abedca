import { Component, ElementRef, afterNextRender, computed, inject, input, model } from '@angular/core';
import { MatFabButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiEyeOffOutline, mdiEyeOutline, mdiPlus, mdiRefresh } from '@mdi/js';
import type { Holding } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { HoldingRemoval } from '../../data/holding-removal';
import { Holdings } from '../../data/holdings';
import { Persistence } from '../../data/persistence';
import { Preferences } from '../../data/preferences';
import { PriceRefresh } from '../../data/price-refresh';
import { Sample } from '../../data/sample';
import { Sync } from '../../data/sync';
import { InstallCard } from '../../pwa/install-card';
import { Icon } from '../../ui/icon';
import { IconButton } from '../../ui/icon-button';
import { SourceCredits } from '../../ui/source-credits';
import { TitleBar } from '../../ui/title-bar';
import { BackupReminder } from './backup-reminder';
import { drawnRows } from './drawn-rows';
import { FormerHoldings } from './former-holdings';
import { FutureRows } from './future-rows';
import { HoldingRow } from './holding-row';
import { KeptRoom } from './kept-room';
import { PortfolioChart } from './portfolio-chart';
import { PortfolioTotal } from './portfolio-total';
import { PullToRefresh } from './pull-to-refresh';
import { ReadyOffline } from './ready-offline';
import { SortControl } from './sort-control';
import { SyncLink } from './sync-link';
import { UnrealizedGain } from './unrealized-gain';

/** By here the large total has gone under the title bar. */
const COMPACT_FROM_PX = 44;

@Component({
  selector: 'app-portfolio-list',
  imports: [
    BackupReminder,
    FormerHoldings,
    FutureRows,
    HoldingRow,
    Icon,
    IconButton,
    InstallCard,
    KeptRoom,
    MatFabButton,
    PortfolioChart,
    PortfolioTotal,
    UnrealizedGain,
    PullToRefresh,
    ReadyOffline,
    RouterLink,
    SortControl,
    SourceCredits,
    SyncLink,
    TitleBar,
  ],
  host: { class: 'screen', '[class.compact]': 'isCompact()', '(scroll)': 'noteScroll()' },
  templateUrl: './portfolio-list.html',
  styleUrl: './portfolio-list.scss',
})
export class PortfolioList {
  private readonly removal = inject(HoldingRemoval);
  private readonly figures = inject(Figures);
  private readonly persistence = inject(Persistence);
  private readonly sample = inject(Sample);
  private readonly sync = inject(Sync);
  private readonly drawn = drawnRows(() => this.holdings.inOrder().length);

  readonly selected = input<string | null>(null);
  readonly canAdd = input(true);
  /** Kept by the parent, so that coming back from a coin lands where the user left. */
  readonly scrolledTo = model(0);

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly holdings = inject(Holdings);
  protected readonly preferences = inject(Preferences);
  protected readonly refresh = inject(PriceRefresh);
  protected readonly icons = { mdiEyeOffOutline, mdiEyeOutline, mdiPlus, mdiRefresh };
  /** Going back to where the user had scrolled takes every row. */
  protected readonly rows = computed(() =>
    this.holdings.inOrder().slice(0, this.isScrolled() ? Infinity : this.drawn()),
  );
  private readonly isScrolled = computed(() => this.scrolledTo() > 0);
  protected readonly isCompact = computed(() => this.scrolledTo() > COMPACT_FROM_PX);
  protected readonly mayBeCleared = computed(() => this.persistence.isGranted() === false && !this.sample.isOn());
  protected readonly compactTotal = computed(() => {
    const { total, currency } = this.holdings.valuation();
    return total && this.isCompact() ? this.figures.value(total, currency) : null;
  });

  constructor() {
    // Scrolling forces a layout, which the first opening can do without.
    afterNextRender(() => this.scrolledTo() > 0 && this.element.scrollTo({ top: this.scrolledTo() }));
  }

  protected refreshAll(): void {
    this.refresh.now();
    this.sync.now();
  }

  protected noteScroll(): void {
    this.scrolledTo.set(this.element.scrollTop);
  }

  protected async remove(holding: Holding, row: HTMLElement): Promise<void> {
    // Someone using the keyboard carries on from the next row.
    const neighbour = row.matches(':focus-within') ? (row.nextElementSibling ?? row.previousElementSibling) : null;
    if (await this.removal.remove(holding)) neighbour?.querySelector('a')?.focus();
  }
}
