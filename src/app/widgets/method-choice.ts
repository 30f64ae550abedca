import { Component, computed, inject } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { METHODS, type Method } from '@core/ledger/results';
import { methodOf } from '@core/records/book';
import { Records } from '../data/records';
import { Saving } from '../data/saving';
import { FIELD_DEFAULTS } from '../ui/field-defaults';

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  fifo: 'FIFO, oldest first',
  lifo: 'LIFO, newest first',
  hifo: 'HIFO, dearest first',
  average: 'Average cost',
};

/** Chooses which coins count as sold first, for every cost and gain in the app. */
@Component({
  selector: 'app-method-choice',
  imports: [MatInputModule],
  providers: [FIELD_DEFAULTS],
  template: `
    <mat-form-field>
      <mat-label>Cost method</mat-label>
      <select #select matNativeControl [disabled]="!records.isLoaded()" (change)="choose(select)">
        @for (option of methods; track option) {
          <option [value]="option" [selected]="option === method()">{{ names[option] }}</option>
        }
      </select>
    </mat-form-field>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
  `,
})
export class MethodChoice {
  private readonly saving = inject(Saving);

  protected readonly records = inject(Records);
  protected readonly methods = METHODS;
  protected readonly names = METHOD_NAMES;
  protected readonly method = computed(() => methodOf(this.records.summary()));

  protected async choose(select: HTMLSelectElement): Promise<void> {
    const change = this.records.save([{ kind: 'setting', id: 'method', data: { value: select.value } }]);
    if (!(await this.saving.attempt(change))) select.value = this.method();
  }
}
