import { toSignal } from '@angular/core/rxjs-interop';
import type { Signal } from '@angular/core';
import { fromEvent, map } from 'rxjs';

/** Whether list and detail fit side by side. The styles use the same width, in em so that large text counts. */
export function wideScreen(): Signal<boolean> {
  const query = matchMedia('(min-width: 56.25em)');
  return toSignal(fromEvent(query, 'change').pipe(map(() => query.matches)), { initialValue: query.matches });
}
