import { Component, input } from '@angular/core';

/** An inline icon, so that it needs no font and no request. `path` comes from `@mdi/js`. */
@Component({
  selector: 'app-icon',
  host: { 'aria-hidden': 'true' },
  template: '<svg viewBox="0 0 24 24"><path [attr.d]="path()" /></svg>',
  styles: `
    :host {
      display: inline-flex;
      flex: none;
      width: var(--icon-size, 24px);
      height: var(--icon-size, 24px);
      fill: currentColor;
      vertical-align: middle;
    }
    svg {
      width: 100%;
      height: 100%;
    }
  `,
})
export class Icon {
  readonly path = input.required<string>();
}
