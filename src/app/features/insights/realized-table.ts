import { Component, inject, input } from '@angular/core';
import type { Realized } from '@core/ledger/results';
import { Figures } from '../../data/figures';
import { Gain } from './gain';
import { RealizedFigures } from './realized-figures';

export interface RealizedRow {
  readonly name: string;
  readonly realized: Realized;
  readonly isChosen?: boolean;
}

@Component({
  selector: 'app-realized-table',
  imports: [Gain],
  host: {
    class: 'table-frame',
    tabindex: '0',
    role: 'group',
    '[attr.aria-label]': 'caption()',
    '[hidden]': 'rows().length === 0',
  },
  template: `
    <table>
      <caption>
        {{
          caption()
        }}
      </caption>
      <thead>
        <tr>
          <th scope="col">{{ heading() }}</th>
          <th scope="col">Proceeds</th>
          <th scope="col">Cost</th>
          <th scope="col">Gain</th>
        </tr>
      </thead>
      <tbody>
        @for (row of rows(); track row.name) {
          <tr [class.strong]="row.isChosen" [attr.aria-current]="row.isChosen || null">
            <th scope="row">{{ row.name }}</th>
            <td>{{ figures.value(row.realized.proceeds, currency()) }}</td>
            <td>{{ realized.cost(row.realized, currency()) }}</td>
            <td><app-gain [sum]="realized.gain(row.realized)" [currency]="currency()" /></td>
          </tr>
        }
      </tbody>
    </table>
  `,
})
export class RealizedTable {
  readonly caption = input.required<string>();
  readonly heading = input.required<string>();
  readonly rows = input.required<readonly RealizedRow[]>();
  readonly currency = input.required<string>();

  protected readonly figures = inject(Figures);
  protected readonly realized = inject(RealizedFigures);
}
