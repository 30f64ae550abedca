import { Component, computed, input } from '@angular/core';
import { encode } from 'uqr';

/** Dark on white in both themes, with the margin that scanners need. */
@Component({
  selector: 'app-qr-code',
  template: `
    <svg role="img" [attr.aria-label]="label()" [attr.viewBox]="drawing().box" shape-rendering="crispEdges">
      <path [attr.d]="drawing().path" />
    </svg>
  `,
  styles: `
    svg {
      display: block;
      border-radius: 12px;
      background: #fff;
      fill: #000;
      forced-color-adjust: none;
    }
  `,
})
export class QrCode {
  readonly text = input.required<string>();
  readonly label = input.required<string>();

  protected readonly drawing = computed(() => {
    const { size, data } = encode(this.text(), { ecc: 'M', border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { box: `0 0 ${size} ${size}`, path: squares.join('') };
  });
}
