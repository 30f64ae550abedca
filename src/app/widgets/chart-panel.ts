import { Component, Service, computed, inject, input } from '@angular/core';
import { Preferences } from '../data/preferences';
import { ShownHistory } from '../data/shown-history';
import { Chart } from '../ui/chart/chart';
import type { ChartData } from '../ui/chart/chart-data';
import { RANGES, RangeChoice, type Range } from '../ui/chart/range-choice';

/** One period for every chart, remembered on this device. */
@Service()
export class ChartRange {
  private readonly preferences = inject(Preferences);

  readonly current = computed(() => RANGES.find(({ key }) => key === this.preferences.all().chartRange) ?? RANGES[0]);

  set({ key }: Range): void {
    this.preferences.set({ chartRange: key });
  }
}

/** A chart with its choice of period. Its height is the same with and without data, so that nothing below it jumps. */
@Component({
  selector: 'app-chart-panel',
  imports: [Chart, RangeChoice],
  template: `
    <div class="frame">
      @if (drawable(); as data) {
        <app-chart [data]="data" [label]="label() + ', ' + range.current().name" [format]="format()" />
      } @else {
        <p class="muted">
          {{ !data() || history.isLoading() ? 'Loading past prices…' : 'No past prices for this period.' }}
        </p>
      }
    </div>
    <app-range-choice [range]="range.current()" (rangeChange)="range.set($event)" />
  `,
  styles: `
    :host {
      display: block;
      padding-top: 12px;
    }
    .frame {
      height: var(--chart-height, 10.5rem);
    }
    p {
      display: grid;
      place-content: center;
      height: 100%;
    }
  `,
})
export class ChartPanel {
  readonly data = input.required<ChartData | undefined>();
  readonly label = input.required<string>();
  readonly format = input.required<(value: number) => string>();

  protected readonly range = inject(ChartRange);
  protected readonly history = inject(ShownHistory);
  protected readonly drawable = computed(() => {
    const data = this.data();
    return data && data.values.filter((value) => value !== null).length > 1 ? data : null;
  });
}
