import { Component, input, output, signal } from '@angular/core';
import { takeUntilDestroyed, toObservable } from '@angular/core/rxjs-interop';
import { mdiRefresh } from '@mdi/js';
import { filter, fromEvent, map, merge, switchMap, takeUntil, takeWhile, tap, type Observable } from 'rxjs';
import { Icon } from '../../ui/icon';

const ENOUGH_PX = 56;
const FURTHEST_PX = 80;

/** Uses touch events: a browser cancels pointer events as soon as it takes a drag for scrolling. */
@Component({
  selector: 'app-pull-to-refresh',
  imports: [Icon],
  host: {
    '[style.height.px]': 'distance()',
    '[class.held]': 'distance() > 0',
    '[class.enough]': 'distance() >= enough',
  },
  template: '<app-icon [path]="icon" [style.rotate.deg]="distance() * 4" />',
  styles: `
    :host {
      display: grid;
      place-content: center;
      overflow: hidden;
      color: var(--mat-sys-outline);
      transition: height 200ms;
    }
    :host(.held) {
      transition: none;
    }
    :host(.enough) {
      color: var(--mat-sys-primary);
    }
  `,
})
export class PullToRefresh {
  readonly scroller = input.required<HTMLElement>();
  readonly pulled = output();

  protected readonly icon = mdiRefresh;
  protected readonly enough = ENOUGH_PX;
  protected readonly distance = signal(0);

  constructor() {
    toObservable(this.scroller)
      .pipe(
        switchMap((scroller) => this.pullsOn(scroller)),
        takeUntilDestroyed(),
      )
      .subscribe((distance) => this.distance.set(distance));
  }

  private pullsOn(scroller: HTMLElement): Observable<number> {
    const on = (type: string): Observable<TouchEvent> => fromEvent<TouchEvent>(scroller, type, { passive: true });
    const released = merge(
      on('touchend').pipe(tap(() => this.distance() >= ENOUGH_PX && this.pulled.emit())),
      on('touchcancel'),
    );
    const pulls = on('touchstart').pipe(
      filter(({ touches }) => touches.length === 1 && scroller.scrollTop <= 0),
      switchMap((start) =>
        on('touchmove').pipe(
          map((move) => offsetBetween(start, move)),
          // A sideways drag is a swipe on a row.
          takeWhile(({ x, y }) => this.distance() > 0 || Math.abs(x) < Math.max(10, y)),
          map(({ y }) => Math.max(0, Math.min(FURTHEST_PX, (y - 10) / 2))),
          takeUntil(merge(on('touchend'), on('touchcancel'))),
        ),
      ),
    );
    return merge(pulls, released.pipe(map(() => 0)));
  }
}

function offsetBetween({ touches: [from] }: TouchEvent, { touches: [to] }: TouchEvent): { x: number; y: number } {
  return from && to ? { x: to.clientX - from.clientX, y: to.clientY - from.clientY } : { x: 0, y: 0 };
}
