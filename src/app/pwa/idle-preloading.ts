import { Service } from '@angular/core';
import type { PreloadingStrategy, Route } from '@angular/router';
import { EMPTY, catchError, from, switchMap, type Observable } from 'rxjs';

/** Loads the other screens once the browser has nothing better to do. */
@Service()
export class IdlePreloading implements PreloadingStrategy {
  preload(_route: Route, load: () => Observable<unknown>): Observable<unknown> {
    return from(whenIdle()).pipe(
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
