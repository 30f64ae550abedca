import { Component, computed, inject, signal } from '@angular/core';
import { mdiMagnify } from '@mdi/js';
import { accountsIn } from '@core/activity/filter';
import { KINDS, KIND_WORDS } from '@core/activity/kind';
import { Holdings } from '../../data/holdings';
import { loaded } from '../../data/records';
import { Icon } from '../../ui/icon';
import { ActivityFilter, type FilterPart } from './activity-filter';

interface Menu {
  readonly part: FilterPart;
  readonly label: string;
  readonly chosen: string;
  /** Labels by value. */
  readonly options: ReadonlyMap<string, string>;
}

@Component({
  selector: 'app-filter-bar',
  imports: [Icon],
  host: { role: 'search' },
  templateUrl: './filter-bar.html',
  styleUrl: './filter-bar.scss',
})
export class FilterBar {
  private readonly book = loaded(inject(Holdings).book);
  private readonly accounts = computed(() => accountsIn(this.book().entries));

  protected readonly filter = inject(ActivityFilter);
  protected readonly searchIcon = mdiMagnify;
  protected readonly hasDates = computed(() => Boolean(this.filter.current().from || this.filter.current().to));
  protected readonly showsDates = signal(this.hasDates());

  protected readonly menus = computed(() => [
    this.menu('coin', 'Coin', this.filter.coinNames()),
    this.menu(
      'account',
      'Account',
      this.accounts().map((account) => [account, account]),
    ),
    this.menu(
      'type',
      'Type',
      KINDS.map((kind) => [kind, KIND_WORDS[kind].name]),
    ),
  ]);

  /** A day that is still being typed is not taken, since writing it back would restart the typing. */
  protected setDay(part: 'from' | 'to', { value, validity }: HTMLInputElement): void {
    if (!validity.badInput && !value.startsWith('0')) this.filter.set(part, value);
  }

  private menu(part: FilterPart, label: string, known: Iterable<readonly [string, string]>): Menu {
    const [chosen, options] = [this.filter.current()[part], new Map(known)];
    // An address may name what no transaction does, and the menu must still show why the list is empty.
    if (chosen && !options.has(chosen)) options.set(chosen, chosen);
    return { part, label, chosen, options };
  }
}
