import { Component, computed, inject } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { taxYearStartOf } from '@core/insights/tax-year-start';
import { deviceLocale } from '../../../device/locale';
import { Records } from '../../data/records';
import { Saving } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';

/** Not a leap year, since every year must have the day. */
const YEAR = 2001;

const daysIn = (month: number): number => new Date(YEAR, month, 0).getDate();
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Sets the first day of the tax year. */
@Component({
  selector: 'app-year-start',
  imports: [MatInputModule],
  providers: [FIELD_DEFAULTS],
  host: { class: 'pair' },
  template: `
    <mat-form-field>
      <mat-label>Year starts in</mat-label>
      <select #monthField matNativeControl (change)="save(monthField, dayField)">
        @for (option of months; track option.number) {
          <option [value]="option.number" [selected]="option.number === month()">{{ option.name }}</option>
        }
      </select>
    </mat-form-field>
    <mat-form-field>
      <mat-label>On day</mat-label>
      <select #dayField matNativeControl (change)="save(monthField, dayField)">
        @for (option of days(); track option) {
          <option [value]="option" [selected]="option === day()">{{ option }}</option>
        }
      </select>
    </mat-form-field>
  `,
})
export class YearStart {
  private readonly records = inject(Records);
  private readonly saving = inject(Saving);
  private readonly firstDay = computed(() => taxYearStartOf(this.records.summary()));

  protected readonly month = computed(() => Number(this.firstDay().slice(0, 2)));
  protected readonly day = computed(() => Number(this.firstDay().slice(3)));
  protected readonly days = computed(() => upTo(daysIn(this.month())));
  protected readonly months = upTo(12).map((number) => ({
    number,
    name: new Date(YEAR, number - 1).toLocaleString(deviceLocale(), { month: 'long', calendar: 'gregory' }),
  }));

  protected async save(monthField: HTMLSelectElement, dayField: HTMLSelectElement): Promise<void> {
    const month = Number(monthField.value);
    const day = Math.min(Number(dayField.value), daysIn(month));
    const value = [month, day].map((number) => String(number).padStart(2, '0')).join('-');
    if (await this.saving.attempt(this.records.save([{ kind: 'setting', id: 'taxYearStart', data: { value } }])))
      return;
    monthField.value = String(this.month());
    dayField.value = String(this.day());
  }
}
