import { Component, computed, inject, input } from '@angular/core';
import { FormField, type FieldTree } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import type { TransactionFields } from '@core/activity/fields';
import { enter, otherTotalOf, settle, type Corner } from '@core/activity/triangle';
import { Figures } from '../../data/figures';
import { readAs } from '../../ui/form-rules';
import { PastedUnit } from '../../ui/pasted-unit';

/** The amount, the price or the total. Typing in two of them fills the third. */
@Component({
  selector: 'app-corner-field',
  imports: [FormField, MatInputModule, PastedUnit],
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        #box
        matInput
        inputmode="decimal"
        autocomplete="off"
        [formField]="field()"
        [appPastedUnit]="unit()"
        (input)="take(box.value)"
        (blur)="fillIn()"
      />
      <mat-hint>{{ remark() || hint() }}</mat-hint>
      <mat-error>{{ field()().errors()[0]?.message }}</mat-error>
    </mat-form-field>
  `,
  styles: `
    mat-form-field {
      display: flex;
    }
  `,
})
export class CornerField {
  private readonly locale = inject(Figures).locale;

  readonly fields = input.required<FieldTree<TransactionFields>>();
  readonly corner = input.required<Corner>();
  readonly label = input.required<string>();
  readonly unit = input.required<string>();
  /** Takes the place of the usual hint. */
  readonly remark = input<string | null>();

  protected readonly field = computed(() => this.fields()[this.corner()]);
  protected readonly hint = computed(() => {
    const model = this.fields()().value();
    const text = model[this.corner()];
    if (!text || model.derived !== this.corner()) return readAs(text, this.locale, this.unit());
    return otherTotalOf(model, this.locale) ? 'Worked out, and rounded' : 'Worked out';
  });

  protected take(text: string): void {
    this.fields()().value.update((model) => enter(model, this.corner(), text, this.locale));
  }

  protected fillIn(): void {
    this.fields()().value.update((model) => settle(model, this.locale));
  }
}
