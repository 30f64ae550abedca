import { Component, inject } from '@angular/core';
import { Calculations } from '../../data/calculations';
import { GapList } from '../../widgets/gap-list';

@Component({
  selector: 'app-ledger-gaps',
  imports: [GapList],
  host: { '[hidden]': '!answer()?.count' },
  template: `
    <h2>Gaps in your history</h2>
    <p class="note">Figures that depend on these rows say that they are incomplete. Open a row to mend it.</p>
    <app-gap-list [gaps]="answer()?.gaps ?? []" [count]="answer()?.count ?? 0" />
  `,
  styles: `
    :host {
      max-width: 40rem;
    }
  `,
})
export class LedgerGaps {
  protected readonly answer = inject(Calculations).ask(
    () => null,
    ({ insights }) => insights.gaps(),
  );
}
