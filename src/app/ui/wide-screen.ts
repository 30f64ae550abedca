import { toSignal } from '@angular/core/rxjs-interop';
import type { Signal } from '@angular/core';
import { fromEvent, map } from 'rxjs';

/** Whether list and detail fit side by side. The styles use the same width. */
export function wideScreen(): Signal<boolean> {
  const query = matchMedia('(min-width: 900px)');
  return toSignal(fromEvent(query, 'change').pipe(map(() => query.matches)), { initialValue: query.matches });
}
