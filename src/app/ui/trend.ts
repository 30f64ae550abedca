import { Component, input } from '@angular/core';

/** Colours its content by the sign of a change. The arrow and a spoken word carry the same, for those who need them. */
@Component({
  selector: 'app-trend',
  host: { '[class.up]': 'sign() > 0', '[class.down]': 'sign() < 0' },
  template: `
    @if (sign() !== 0) {
      <i></i>&ngsp;<span class="unseen">{{ sign() > 0 ? 'Up ' : 'Down ' }}</span>
    }
    <ng-content />
  `,
  styles: `
    :host(.up) {
      color: var(--app-gain);
    }
    :host(.down) {
      color: var(--mat-sys-error);
    }
    i {
      display: inline-block;
      flex: none;
      width: 0.7em;
      height: 0.6em;
      margin-inline-end: 0.1em;
      background: currentColor;
      clip-path: polygon(50% 0, 100% 100%, 0 100%);
      forced-color-adjust: none;
    }
    :host(.down) i {
      rotate: 180deg;
    }
  `,
})
export class Trend {
  readonly sign = input.required<number>();
}
