import { Component, computed, inject } from '@angular/core';
import { mdiArrowDown, mdiArrowUp } from '@mdi/js';
import type { SortKey } from '@core/portfolio/order';
import { Preferences } from '../../data/preferences';
import { IconButton } from '../../ui/icon-button';

const KEYS: readonly { key: SortKey; label: string }[] = [
  { key: 'value', label: 'By value' },
  { key: 'change', label: 'By 24 h change' },
  { key: 'price', label: 'By price' },
  { key: 'amount', label: 'By amount' },
  { key: 'name', label: 'By name' },
];

@Component({
  selector: 'app-sort-control',
  imports: [IconButton],
  template: `
    <h2>Holdings</h2>
    <select #choice aria-label="Sort" (change)="sortBy(choice.selectedIndex)">
      @for (option of keys; track option.key) {
        <option [value]="option.key" [selected]="option.key === order().by">{{ option.label }}</option>
      }
    </select>
    <app-icon-button label="Reverse order" [icon]="arrow()" (click)="reverse()" />
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      padding: 0 8px 0 16px;
      --icon-size: 18px;
      --mat-icon-button-icon-size: 18px;
    }
    h2 {
      flex: 1;
      font: var(--mat-sys-title-small);
    }
    select {
      field-sizing: content;
      min-height: 40px;
      padding-inline: 8px 0;
      border: 0;
      border-radius: 8px;
      background: none;
      color: var(--mat-sys-on-surface-variant);
      font: inherit;
      cursor: pointer;
    }
  `,
})
export class SortControl {
  private readonly preferences = inject(Preferences);

  protected readonly keys = KEYS;
  protected readonly order = computed(() => this.preferences.all().order);
  protected readonly arrow = computed(() => (this.order().isReversed ? mdiArrowUp : mdiArrowDown));

  protected sortBy(index: number): void {
    this.preferences.set({ order: { by: KEYS[index]?.key ?? 'value', isReversed: false } });
  }

  protected reverse(): void {
    this.preferences.set({ order: { ...this.order(), isReversed: !this.order().isReversed } });
  }
}
