import { Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiChevronRight } from '@mdi/js';
import type { Payment } from '@core/ledger/results';
import type { EventList, YearChoice, YearSummary } from '../../../workers/calculation/tax-questions';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Icon } from '../../ui/icon';
import { Gain } from './gain';
import { RealizedFigures } from './realized-figures';
import { KIND_NAMES, utcDay } from './wording';

const LISTS = [
  { key: 'disposals', name: 'Disposals' },
  { key: 'incomeEvents', name: 'Income' },
  { key: 'feeEvents', name: 'Fees' },
] as const;

/** The rows behind a tax year's totals, a page at a time. A disposal opens to show its lots. */
@Component({
  selector: 'app-year-events',
  imports: [Gain, Icon, MatButton, RouterLink],
  templateUrl: './year-events.html',
  styleUrl: './year-events.scss',
})
export class YearEvents {
  readonly choice = input.required<YearChoice>();
  readonly counts = input.required<YearSummary['counts']>();

  protected readonly figures = inject(Figures);
  protected readonly realized = inject(RealizedFigures);
  protected readonly kindNames = KIND_NAMES;
  protected readonly utcDay = utcDay;
  protected readonly chevron = mdiChevronRight;

  protected readonly wanted = signal<EventList>('disposals');
  protected readonly lists = computed(() => LISTS.filter(({ key }) => this.counts()[key] > 0));
  protected readonly list = computed(
    () => this.lists().find(({ key }) => key === this.wanted()) ?? this.lists()[0] ?? LISTS[0],
  );
  protected readonly index = linkedSignal({ source: () => [this.choice(), this.list()], computation: () => 0 });
  protected readonly answer = inject(Calculations).ask(
    () => [this.choice(), this.list().key, this.index()] as const,
    ({ tax }, params) => tax.page(...params),
  );

  protected paid({ amount, symbol: asset, coin }: Payment): string {
    return this.figures.leg({ amount, asset, coin: coin ?? undefined });
  }
}
