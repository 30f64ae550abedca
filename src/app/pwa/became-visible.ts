import { filter, fromEvent, type Observable } from 'rxjs';

/** An installed app is rarely reloaded, so coming back to it is the moment to check on things. */
export function becameVisible(): Observable<Event> {
  return fromEvent(document, 'visibilitychange').pipe(filter(() => document.visibilityState === 'visible'));
}
