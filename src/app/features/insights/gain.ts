import { Component, computed, inject, input } from '@angular/core';
import { Figures } from '../../data/figures';
import { Trend } from '../../ui/trend';

/** A gain or a loss in money. Null reads "unknown". */
@Component({
  selector: 'app-gain',
  imports: [Trend],
  template: `<app-trend [sign]="sign()">{{ text() }}</app-trend>`,
})
export class Gain {
  private readonly figures = inject(Figures);

  readonly sum = input.required<string | null>();
  readonly currency = input.required<string>();

  protected readonly sign = computed(() => Math.sign(Number(this.sum())));
  protected readonly text = computed(() => {
    const sum = this.sum();
    return sum === null ? 'unknown' : this.figures.value(sum.replace('-', ''), this.currency());
  });
}
