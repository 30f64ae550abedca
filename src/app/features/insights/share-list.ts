import { Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Slice } from '@core/insights/allocation';
import { Figures } from '../../data/figures';

const AT_FIRST = 8;

/** Parts of a whole, as labelled bars. */
@Component({
  selector: 'app-share-list',
  imports: [MatButton],
  template: `
    <h3>{{ heading() }}</h3>
    <ul [attr.aria-label]="heading()">
      @for (slice of shown(); track slice.id) {
        <li [style.--share.%]="slice.percent ?? 0">
          <span class="name">{{ slice.name }}</span>
          <span class="muted">{{ figures.value(slice.value, currency()) }}</span>
          @if (slice.percent === null) {
            <span class="warning">below zero</span>
          } @else {
            <span class="share strong">{{ figures.percent(slice.percent) }}</span>
          }
        </li>
      }
    </ul>
    @if (slices().length > shown().length) {
      <button matButton type="button" (click)="isWhole.set(true)">Show all {{ slices().length }}</button>
    }
  `,
  styles: `
    :host {
      padding-bottom: 8px;
    }
    li {
      display: flex;
      flex-wrap: wrap;
      gap: 4px 8px;
      padding-top: 12px;
      font-variant-numeric: tabular-nums;
    }
    li::after {
      content: '';
      width: 100%;
      height: 6px;
      border-radius: 3px;
      background: linear-gradient(to right, var(--mat-sys-primary) var(--share), var(--mat-sys-surface-container) 0);
    }
    .name {
      flex: 1 1 4rem;
      overflow-wrap: anywhere;
    }
    .share {
      min-width: 3.25rem;
      text-align: end;
    }
  `,
})
export class ShareList {
  readonly heading = input.required<string>();
  readonly slices = input.required<readonly (Slice & { name: string })[]>();
  readonly currency = input.required<string>();

  protected readonly figures = inject(Figures);
  protected readonly isWhole = signal(false);
  protected readonly shown = computed(() => (this.isWhole() ? this.slices() : this.slices().slice(0, AT_FIRST)));
}
