import { Component, model } from '@angular/core';

export const RANGES = [
  { key: '1d', label: '1D', name: '1 day', days: 1 },
  { key: '1w', label: '1W', name: '1 week', days: 7 },
  { key: '1m', label: '1M', name: '1 month', days: 30 },
  { key: '1y', label: '1Y', name: '1 year', days: 365 },
  { key: 'all', label: 'All', name: 'all time', days: Infinity },
] as const;
export type Range = (typeof RANGES)[number];

@Component({
  selector: 'app-range-choice',
  host: { class: 'pills', role: 'group', 'aria-label': 'Period' },
  template: `
    @for (option of ranges; track option.key) {
      <button type="button" [title]="option.name" [attr.aria-pressed]="option === range()" (click)="range.set(option)">
        {{ option.label }}
      </button>
    }
  `,
  styles: `
    :host {
      padding: 8px 16px 0;
    }
  `,
})
export class RangeChoice {
  readonly range = model.required<Range>();

  protected readonly ranges = RANGES;
}
