import { Component, ElementRef, computed, inject, linkedSignal, signal, viewChild } from '@angular/core';
import { MatButton, MatFabButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import {
  mdiCheckboxMultipleMarkedOutline,
  mdiClose,
  mdiPlus,
  mdiReceiptTextOutline,
  mdiTrashCanOutline,
  mdiTrayArrowDown,
} from '@mdi/js';
import { deleteTransactions } from '@core/activity/saving';
import { transactions } from '@core/portfolio/count-words';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { loaded } from '../../data/records';
import { Saving } from '../../data/saving';
import { Confirmation } from '../../ui/confirmation';
import { Icon } from '../../ui/icon';
import { IconButton } from '../../ui/icon-button';
import { TitleBar } from '../../ui/title-bar';
import { WhenLoaded } from '../../widgets/when-loaded';
import { ActivityFilter } from './activity-filter';
import { ActivityList } from './activity-list';
import { FilterBar } from './filter-bar';

@Component({
  selector: 'app-activity-page',
  imports: [ActivityList, FilterBar, Icon, IconButton, MatButton, MatFabButton, RouterLink, TitleBar, WhenLoaded],
  providers: [ActivityFilter],
  host: { class: 'screen', '(keydown.escape)': 'stopSelecting()' },
  templateUrl: './activity-page.html',
  styleUrl: './activity-page.scss',
})
export class ActivityPage {
  private readonly holdings = inject(Holdings);
  private readonly book = loaded(this.holdings.book);
  private readonly confirmation = inject(Confirmation);
  private readonly saving = inject(Saving);
  private readonly locale = inject(Figures).locale;
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');

  protected readonly filter = inject(ActivityFilter);
  protected readonly icons = {
    add: mdiPlus,
    close: mdiClose,
    delete: mdiTrashCanOutline,
    empty: mdiReceiptTextOutline,
    import: mdiTrayArrowDown,
    select: mdiCheckboxMultipleMarkedOutline,
  };
  protected readonly isEmpty = computed(() => !this.holdings.book()?.entries.length);
  protected readonly isSelecting = signal(false);
  /** Another filter starts afresh, so that nothing out of sight is deleted. */
  protected readonly ticked = linkedSignal({
    source: this.filter.current,
    computation: (): ReadonlySet<string> => new Set(),
  });
  protected readonly selected = computed(() => {
    const ticked = this.ticked();
    return ticked.size ? this.filter.matches().filter(({ id }) => ticked.has(id)) : [];
  });
  protected readonly isAllSelected = computed(() => this.selected().length === this.filter.matches().length);

  protected readonly tally = computed(() => {
    const [count, all] = [this.filter.matches().length, this.book().entries.length];
    if (this.isSelecting())
      return `${this.selected().length.toLocaleString(this.locale)} of ${count.toLocaleString(this.locale)} selected`;
    return (this.filter.isOn() ? `${count.toLocaleString(this.locale)} of ` : '') + transactions(all, this.locale);
  });

  protected toggleSelecting(): void {
    this.isSelecting.update((isSelecting) => !isSelecting);
    this.ticked.set(new Set());
  }

  protected stopSelecting(): void {
    if (!this.isSelecting()) return;
    this.toggleSelecting();
    this.heading().nativeElement.focus();
  }

  protected toggleAll(): void {
    this.ticked.set(new Set(this.isAllSelected() ? [] : this.filter.matches().map(({ id }) => id)));
  }

  protected async deleteSelected(): Promise<void> {
    const entries = this.selected();
    const count = transactions(entries.length, this.locale);
    const message = 'Your holdings and gains will be worked out again from what is left.';
    if (!(await this.confirmation.ask({ title: `Delete ${count}?`, message, action: 'Delete' }))) return;
    const change = this.holdings.change(() => deleteTransactions(entries));
    if (await this.saving.attempt(change, `${count} deleted`)) this.stopSelecting();
  }
}
