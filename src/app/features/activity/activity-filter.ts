import { Service, computed, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { matching, type Filter } from '@core/activity/filter';
import { isSameData } from '@core/records/same-data';
import { Holdings } from '../../data/holdings';

export type FilterPart = Exclude<keyof Filter, 'search'>;

/** Where the user left the list, for when they come back from a transaction. */
@Service()
export class ActivityBookmark {
  /** Not in the address, which a reload may send to the server: people search for amounts. */
  readonly search = signal('');
  scrolled: { filter: Filter; offset: number } | null = null;
}

/** The filters, kept in the query string, and the entries that pass them. */
@Service({ autoProvided: false })
export class ActivityFilter {
  private readonly holdings = inject(Holdings);
  private readonly router = inject(Router);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });

  readonly search = inject(ActivityBookmark).search;

  readonly current = computed<Filter>(
    () => {
      const part = (name: FilterPart): string => this.query().get(name) ?? '';
      const search = this.search().trim();
      return {
        coin: part('coin'),
        account: part('account'),
        type: part('type'),
        from: part('from'),
        to: part('to'),
        search,
      };
    },
    { equal: isSameData },
  );
  readonly isOn = computed(() => Object.values(this.current()).some(Boolean));

  /** By id, in the order of their names. A refresh of prices that renames nothing does not filter again. */
  readonly coinNames = computed(
    () => {
      const ids = [...this.holdings.summary().balances.keys()];
      const names = ids.map((id) => [id, this.holdings.coinWithId(id)?.name ?? id] as const);
      return new Map(names.sort(([, a], [, b]) => a.localeCompare(b)));
    },
    { equal: (a, b) => isSameData([...a], [...b]) },
  );
  readonly matches = computed(() => matching(this.holdings.book()?.entries ?? [], this.current(), this.coinNames()));

  constructor() {
    // A link to one coin's activity must not be narrowed by an earlier search.
    if (this.router.currentNavigation()?.trigger !== 'popstate') this.search.set('');
  }

  set(part: FilterPart, value: string): void {
    const queryParams = { [part]: value || null };
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl: true });
  }

  clear(): void {
    this.search.set('');
    void this.router.navigate(['/activity'], { replaceUrl: true });
  }
}
