import { Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { RouterLink } from '@angular/router';
import { taxYearStartOf } from '@core/insights/tax-year-start';
import type { TaxReport, YearChoice } from '../../../workers/calculation/tax-questions';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Sample } from '../../data/sample';
import { download } from '../../ui/download';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { Notices } from '../../ui/notices';
import { METHOD_NAMES, MethodChoice } from '../../widgets/method-choice';
import { Gain } from './gain';
import { PrintedDisposals } from './printed-disposals';
import { RealizedFigures } from './realized-figures';
import { RealizedTable, type RealizedRow } from './realized-table';
import { TERM_NAMES, utcDay } from './wording';
import { YearEvents } from './year-events';
import { YearStart } from './year-start';

@Component({
  selector: 'app-tax-panel',
  imports: [
    Gain,
    MatButton,
    MatInputModule,
    MethodChoice,
    PrintedDisposals,
    RealizedTable,
    RouterLink,
    YearEvents,
    YearStart,
  ],
  providers: [FIELD_DEFAULTS],
  host: { class: 'stack' },
  templateUrl: './tax-panel.html',
  styles: `
    .halves {
      padding-top: 12px;
    }
    .tables {
      gap: 24px;
    }
  `,
})
export class TaxPanel {
  private readonly holdings = inject(Holdings);
  private readonly calculations = inject(Calculations);
  private readonly notices = inject(Notices);
  private readonly firstDay = computed(() => taxYearStartOf(this.holdings.summary()));

  protected readonly sample = inject(Sample);
  protected readonly figures = inject(Figures);
  protected readonly realized = inject(RealizedFigures);
  protected readonly methodNames = METHOD_NAMES;
  protected readonly utcDay = utcDay;
  protected readonly label = signal('');
  protected readonly choice = computed((): YearChoice => ({ firstDay: this.firstDay(), label: this.label() }));
  protected readonly answer = this.calculations.ask(this.choice, ({ tax }, choice) => tax.report(choice));

  /** Asked apart, since it takes three more passes over the ledger. */
  private readonly methods = this.calculations.ask(this.choice, ({ tax }, choice) => tax.methods(choice));

  protected readonly byMethod = computed((): RealizedRow[] => {
    const report = this.answer();
    return (this.methods() ?? [])
      .filter(({ label, currency }) => label === report?.year.label && currency === report.currency)
      .map(({ method, realized }) => ({ name: METHOD_NAMES[method], realized, isChosen: method === report?.method }));
  });

  protected readonly byTerm = computed((): RealizedRow[] =>
    (['short', 'long', 'undated'] as const).flatMap((term) => {
      const realized = this.answer()?.year.byTerm[term];
      return realized && (realized.proceeds !== '0' || realized.cost !== '0')
        ? { name: TERM_NAMES[term], realized }
        : [];
    }),
  );

  protected async downloadCsv({ year, method }: TaxReport): Promise<void> {
    const name = ['satchel', this.sample.isOn() && 'sample', 'disposals', year.label.replace('/', '-'), method];
    try {
      const csv = await this.calculations.run(({ tax }) => tax.csv(this.choice()));
      download(new File([csv], `${name.filter(Boolean).join('-')}.csv`, { type: 'text/csv' }));
    } catch {
      this.notices.show('The file could not be made. Reload to try again.');
    }
  }

  protected print(): void {
    window.print();
  }
}
