import { Component, DestroyRef, ElementRef, afterRenderEffect, inject, input, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { fromEvent } from 'rxjs';
import uPlot from 'uplot';
import { Theme } from '../../pwa/theme';
import type { ChartData } from './chart-data';

/** The lines themselves. This is the only file that knows the chart library, and it is loaded on demand. */
@Component({
  selector: 'app-plot',
  template: '',
  styles: `
    :host {
      position: absolute;
      inset: 0;
      overflow: hidden;
      /* A canvas cannot read CSS variables, so it takes its two colours from here. */
      color: var(--mat-sys-primary);
      outline-color: var(--mat-sys-outline);
    }
    :host ::ng-deep canvas {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
  `,
})
export class Plot {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly theme = inject(Theme).choice;
  private readonly systemTheme = toSignal(fromEvent(matchMedia('(prefers-color-scheme: dark)'), 'change'));
  private readonly size = signal({ width: 0, height: 0 });

  readonly data = input.required<ChartData>();
  readonly scale = input.required<[number, number]>();

  constructor() {
    const observer = new ResizeObserver(() =>
      this.size.set({ width: this.element.clientWidth, height: this.element.clientHeight }),
    );
    observer.observe(this.element);
    inject(DestroyRef).onDestroy(() => observer.disconnect());

    afterRenderEffect((onCleanup) => {
      this.theme();
      this.systemTheme();
      if (this.size().width === 0) return;
      const { times, values, baseline } = this.data();
      const plot = new uPlot(this.options(), [[...times], [...values], [...(baseline?.values ?? [])]], this.element);
      onCleanup(() => plot.destroy());
    });
  }

  private options(): uPlot.Options {
    const { color, outlineColor } = getComputedStyle(this.element);
    const fade = ({ ctx, bbox }: uPlot): CanvasGradient => {
      const gradient = ctx.createLinearGradient(0, 0, 0, bbox.height);
      gradient.addColorStop(0, color.replace(')', ', 0.28)'));
      gradient.addColorStop(1, color.replace(')', ', 0)'));
      return gradient;
    };
    const points = { show: false };
    return {
      ...this.size(),
      padding: [0, 0, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      select: { show: false, left: 0, top: 0, width: 0, height: 0 },
      axes: [{ show: false }, { show: false }],
      scales: { x: { time: false }, y: { range: this.scale() } },
      series: [
        {},
        { stroke: color, width: 2, fill: fade, fillTo: this.scale()[0], points },
        {
          stroke: outlineColor,
          width: 1,
          dash: [3, 3].map((dash) => dash * devicePixelRatio),
          paths: uPlot.paths.stepped?.({ align: 1 }),
          points,
        },
      ],
    };
  }
}
