import { ChangeDetectorRef, Component, inject, input, signal } from '@angular/core';
import type { YearChoice } from '../../../workers/calculation/tax-questions';
import { Calculations } from '../../data/calculations';
import { Figures } from '../../data/figures';
import { Gain } from './gain';
import { RealizedFigures } from './realized-figures';
import { KIND_NAMES, utcDay } from './wording';

/** The year's disposals lot by lot. The browser does not wait before it prints, so the lines are fetched ahead. */
@Component({
  selector: 'app-printed-disposals',
  imports: [Gain],
  host: { '(window:beforeprint)': 'draw()', '(window:afterprint)': 'isPrinting.set(false)' },
  template: `
    @let printed = answer();
    @if (isPrinting() && printed && printed.lines.length) {
      @if (printed.isCut) {
        <p class="warning">Only the first {{ printed.lines.length }} lines are printed. The CSV has them all.</p>
      }
      <table>
        <caption>
          Disposals, lot by lot
        </caption>
        <thead>
          <tr>
            @for (heading of headings; track heading) {
              <th scope="col">{{ heading }}</th>
            }
          </tr>
        </thead>
        <tbody>
          @for (line of printed.lines; track $index) {
            <tr>
              <td>{{ utcDay(line.of.date) }}</td>
              <td>{{ kindNames[line.of.kind] }} {{ figures.amount(line.amount, line.of.symbol) }}</td>
              <td>{{ line.date ? utcDay(line.date) : 'no date' }}</td>
              <td>{{ line.daysHeld }}</td>
              <td>{{ realized.worth(line.proceeds, line.of.valuation, printed.currency) }}</td>
              <td>{{ realized.cost(line, printed.currency) }}</td>
              <td><app-gain [sum]="realized.gain(line, line.of.valuation)" [currency]="printed.currency" /></td>
            </tr>
          }
        </tbody>
      </table>
    }
  `,
  styles: `
    table {
      margin-top: 12px;
    }
  `,
})
export class PrintedDisposals {
  private readonly changeDetector = inject(ChangeDetectorRef);

  readonly choice = input.required<YearChoice>();

  protected readonly figures = inject(Figures);
  protected readonly realized = inject(RealizedFigures);
  protected readonly headings = ['Date', 'Disposal', 'Acquired', 'Days held', 'Proceeds', 'Cost', 'Gain'];
  protected readonly kindNames = KIND_NAMES;
  protected readonly utcDay = utcDay;
  protected readonly isPrinting = signal(false);
  protected readonly answer = inject(Calculations).ask(this.choice, ({ tax }, choice) => tax.printedLines(choice));

  protected draw(): void {
    this.isPrinting.set(true);
    this.changeDetector.detectChanges();
  }
}
