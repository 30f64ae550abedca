import { Component, input } from '@angular/core';
import { FormField, type FieldTree } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { CURRENCY_OPTIONS } from './currency-options';
import { PastedUnit } from './pasted-unit';

/** A price beside its currency. */
@Component({
  selector: 'app-price-fields',
  imports: [FormField, MatInputModule, PastedUnit],
  host: { class: 'pair' },
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        matInput
        inputmode="decimal"
        autocomplete="off"
        [formField]="price()"
        [appPastedUnit]="currency()().value()"
      />
      <mat-hint>{{ hint() }}</mat-hint>
      <mat-error>{{ price()().errors()[0]?.message }}</mat-error>
    </mat-form-field>
    <mat-form-field>
      <mat-label>{{ currencyLabel() }}</mat-label>
      <select matNativeControl [formField]="currency()">
        @for (option of currencies(); track option.code) {
          <option [value]="option.code">{{ option.code }}</option>
        }
      </select>
      <mat-error>{{ currency()().errors()[0]?.message }}</mat-error>
    </mat-form-field>
  `,
})
export class PriceFields {
  readonly price = input.required<FieldTree<string>>();
  readonly currency = input.required<FieldTree<string>>();
  readonly hint = input.required<string>();
  readonly label = input('Price');
  readonly currencyLabel = input('Currency');
  readonly currencies = input(CURRENCY_OPTIONS);
}
