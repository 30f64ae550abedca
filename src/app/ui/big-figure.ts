import { Component, computed, input } from '@angular/core';

/** A sum set large, with its cents smaller. A long one shrinks to fit. */
@Component({
  selector: 'app-big-figure',
  host: { '[style.--length]': 'length()' },
  template: '<span>{{ parts()[0] }}<small>{{ parts()[1] }}</small></span>',
  styles: `
    :host {
      display: block;
      container-type: inline-size;
    }
    span {
      display: block;
      font-size: clamp(1.125rem, 150cqi / var(--length), 2.5rem);
      font-weight: 600;
      line-height: 3.25rem;
      letter-spacing: -0.02em;
      overflow-wrap: anywhere;
    }
    small {
      color: var(--mat-sys-on-surface-variant);
      font-size: 0.65em;
    }
  `,
})
export class BigFigure {
  readonly parts = input.required<readonly [string, string]>();

  protected readonly length = computed(() => this.parts().join('').length);
}
