import { Component, ViewEncapsulation, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiChartDonut } from '@mdi/js';
import { Calculations } from '../../data/calculations';
import { Holdings } from '../../data/holdings';
import { loaded } from '../../data/records';
import { Icon } from '../../ui/icon';
import { TitleBar } from '../../ui/title-bar';
import { WhenLoaded } from '../../widgets/when-loaded';
import { Allocation } from './allocation';
import { LedgerGaps } from './ledger-gaps';
import { ReturnsPanel } from './returns-panel';
import { TaxPanel } from './tax-panel';

@Component({
  selector: 'app-insights-page',
  imports: [Allocation, Icon, LedgerGaps, MatButton, ReturnsPanel, RouterLink, TaxPanel, TitleBar, WhenLoaded],
  host: { class: 'screen' },
  templateUrl: './insights-page.html',
  // Printing has to undo the shell's fixed grid, which lies outside this component.
  encapsulation: ViewEncapsulation.None,
  styleUrls: ['./insights-page.scss', './print.scss'],
})
export class InsightsPage {
  private readonly holdings = inject(Holdings);
  private readonly book = loaded(this.holdings.book);

  protected readonly calculations = inject(Calculations);
  protected readonly icon = mdiChartDonut;
  protected readonly isEmpty = computed(() => this.book().entries.length === 0);
  protected readonly holdsCoins = computed(() => this.holdings.valuation().holdings.length > 0);
  /** Only a list of what is held. Its costs are all unknown, and nothing here needs them. */
  protected readonly isPlain = computed(() =>
    this.book().entries.every(({ transaction: { type, value, fee } }) => type === 'deposit' && !value && !fee),
  );
}
