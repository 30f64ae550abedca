import { Component, computed, input, model } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { PRESETS, type Period, type Preset } from '@core/insights/periods';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';

const NAMES: Readonly<Record<Preset, string>> = {
  '1M': '30 days',
  '3M': '90 days',
  YTD: 'This year',
  '1Y': '365 days',
  All: 'All time',
};

@Component({
  selector: 'app-period-choice',
  imports: [MatInputModule],
  providers: [FIELD_DEFAULTS],
  host: { class: 'stack' },
  template: `
    <div class="pills" role="group" aria-label="Period">
      @for (preset of presets; track preset) {
        <button
          type="button"
          [title]="names[preset]"
          [attr.aria-pressed]="preset === period()"
          (click)="period.set(preset)"
        >
          {{ preset }}
        </button>
      }
      <button type="button" [attr.aria-pressed]="dates() !== null" (click)="useDates()">Dates</button>
    </div>
    @if (dates()) {
      <div class="fields">
        <mat-form-field>
          <mat-label>From</mat-label>
          <input #from matInput type="date" max="9999-12-31" [value]="start.from" (input)="setDates(from, to)" />
        </mat-form-field>
        <mat-form-field>
          <mat-label>To</mat-label>
          <input #to matInput type="date" max="9999-12-31" [value]="start.to" (input)="setDates(from, to)" />
        </mat-form-field>
      </div>
    }
  `,
})
export class PeriodChoice {
  readonly period = model.required<Preset | Period>();
  /** The days on screen, which the date fields start from. */
  readonly shown = input<Period | null>();

  protected readonly presets = PRESETS;
  protected readonly names = NAMES;
  protected readonly dates = computed(() => (typeof this.period() === 'string' ? null : this.period()));
  /** Set once: writing to a date field while someone types in it would clear it. */
  protected start = { from: '', to: '' };

  protected useDates(): void {
    if (this.dates()) return;
    this.start = { from: this.shown()?.from ?? '', to: this.shown()?.to ?? '' };
    this.period.set(this.start);
  }

  protected setDates(from: HTMLInputElement, to: HTMLInputElement): void {
    this.period.set({ from: from.value, to: to.value });
  }
}
