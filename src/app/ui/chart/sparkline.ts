import { Component, computed, input } from '@angular/core';
import { extentOf } from './chart-data';

const MOST_POINTS = 32;

/** The shape of the change that is written beside it, so it is hidden from screen readers. */
@Component({
  selector: 'app-sparkline',
  host: { 'aria-hidden': 'true', '[class.down]': 'sign() < 0' },
  template: '<svg viewBox="0 0 100 100" preserveAspectRatio="none"><polyline [attr.points]="points()" /></svg>',
  styles: `
    :host {
      min-width: 0;
      width: 48px;
      height: 16px;
      color: var(--app-gain);
    }
    :host(.down) {
      color: var(--mat-sys-error);
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    polyline {
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `,
})
export class Sparkline {
  readonly values = input.required<readonly number[]>();
  readonly sign = input.required<number>();

  protected readonly points = computed(() => {
    const all = this.values();
    const stride = Math.ceil(all.length / MOST_POINTS);
    const values = all.filter((_, index) => (all.length - 1 - index) % stride === 0);
    const [low, high] = extentOf(values);
    const heightOf = (value: number): number => (high > low ? ((high - value) / (high - low)) * 100 : 50);
    return values
      .map((value, index) => `${(index / Math.max(1, values.length - 1)) * 100},${heightOf(value)}`)
      .join(' ');
  });
}
