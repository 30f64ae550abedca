import { Service } from '@angular/core';
import type { PreloadingStrategy, Route } from '@angular/router';
import { EMPTY, catchError, firstValueFrom, from, fromEvent, merge, switchMap, type Observable } from 'rxjs';

/**
 * Loads the other screens once the user has touched the app and the browser has nothing better to do. Most visits are
 * a glance at the total, and need not run their code at all.
 */
@Service()
export class IdlePreloading implements PreloadingStrategy {
  private readonly firstTouch = firstValueFrom(merge(fromEvent(window, 'pointerdown'), fromEvent(window, 'keydown')));

  preload(_route: Route, load: () => Observable<unknown>): Observable<unknown> {
    return from(this.firstTouch.then(whenIdle)).pipe(
      switchMap(load),
      // Nobody asked for this screen yet. If it still fails when they do, the recovery is offered then.
      catchError(() => EMPTY),
    );
  }
}

function whenIdle(): Promise<unknown> {
  // Safari has no requestIdleCallback.
  return new Promise((resolve) =>
    typeof requestIdleCallback === 'function'
      ? requestIdleCallback(resolve, { timeout: 3_000 })
      : setTimeout(resolve, 1_000),
  );
}
