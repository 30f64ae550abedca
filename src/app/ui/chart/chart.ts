import { Component, computed, input, linkedSignal } from '@angular/core';
import { deviceLocale } from '../../../device/locale';
import { extentOf, scaleOf, type ChartData } from './chart-data';
import { Plot } from './plot';

/** A line over time. It is a slider over its points, so touch, keys and screen readers all read it the same way. */
@Component({ selector: 'app-chart', imports: [Plot], templateUrl: './chart.html', styleUrl: './chart.scss' })
export class Chart {
  private readonly locale = deviceLocale();

  readonly data = input.required<ChartData>();
  readonly label = input.required<string>();
  readonly format = input.required<(value: number) => string>();

  protected readonly scale = computed(() => scaleOf(this.data()));
  protected readonly last = computed(() => this.data().times.length - 1);
  protected readonly cursor = linkedSignal<number, number | null>({ source: this.last, computation: () => null });

  protected readonly extremes = computed(() => {
    const [low, high] = extentOf(this.data().values).map(this.format());
    return `Low ${low} · High ${high}`;
  });

  protected readonly levels = computed(() =>
    (this.data().levels ?? [])
      .map(({ value, label }) => ({ label, top: this.topOf(value) }))
      .filter(({ top }) => top >= 0 && top <= 100),
  );

  protected readonly baselineEnd = computed(() => {
    const { label, values } = this.data().baseline ?? {};
    const value = values?.at(-1);
    if (value == null) return null;
    const top = this.topOf(value);
    // Off the chart, it is still named, with the side that it lies on.
    return `${label} ${this.format()(value)}${top > 100 ? ' ↓' : top < 0 ? ' ↑' : ''}`;
  });

  protected describe(index: number): string {
    const { times, values, baseline, markers = [], isDaily } = this.data();
    const options = isDaily
      ? ({ dateStyle: 'medium', timeZone: 'UTC' } as const)
      : ({ weekday: 'short', hour: 'numeric', minute: '2-digit' } as const);
    const [value, compared] = [values[index], baseline?.values[index]];
    return [
      new Date(times[index] ?? 0).toLocaleString(this.locale, options),
      value == null ? 'no price' : this.format()(value),
      compared != null && `${baseline?.label} ${this.format()(compared)}`,
      ...markers.filter((marker) => marker.index === index).map(({ label }) => label),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  protected leftOf(index: number): number {
    const { times } = this.data();
    const [first = 0, end = 1, time = 0] = [times[0], times.at(-1), times[index]];
    return ((time - first) / (end - first)) * 100;
  }

  protected topOf(value: number | null | undefined): number {
    const [bottom, top] = this.scale();
    return ((top - (value ?? bottom)) / (top - bottom)) * 100;
  }

  protected point({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const distance = (index: number): number => Math.abs((this.leftOf(index) * width) / 100 - (clientX - left));
    // A marker pulls the cursor in, since a day can be narrower than a pixel.
    const marked = (this.data().markers ?? []).map(({ index }) => index).filter((index) => distance(index) < 5);
    const candidates = marked.length ? marked : [...this.data().times.keys()];
    this.cursor.set(candidates.reduce((best, index) => (distance(index) < distance(best) ? index : best)));
  }

  protected step(event: KeyboardEvent): void {
    const [last, page] = [this.last(), Math.ceil(this.last() / 12)];
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -page,
      PageUp: page,
      Home: -last,
      End: last,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.cursor.update((index) => Math.max(0, Math.min(last, (index ?? last) + step)));
  }
}
