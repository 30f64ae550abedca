import { Service, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { SwUpdate } from '@angular/service-worker';
import { EMPTY, defer, fromEvent, merge, repeat, startWith, switchMap, takeWhile, timer, type Observable } from 'rxjs';
import { readOfflineCopy } from '../../workers/offline-copy';
import { becameVisible } from './became-visible';

const FIRST_RETRY_MS = 100;
const SLOWEST_RETRY_MS = 60_000;
/** HTTP/1.1 gives a site six connections, and prices must not queue behind the app's files. */
const DOWNLOADS_AT_ONCE = 3;

@Service()
export class OfflineReadiness {
  /** False on an insecure origin, in some private windows and in development. */
  readonly isSupported = inject(SwUpdate).isEnabled;

  /** True only while a worker is active and every prefetched file is in its cache. */
  readonly isReady = toSignal(this.isSupported ? watchReadiness() : EMPTY, { initialValue: false });
}

function watchReadiness(): Observable<boolean> {
  const untilReady = defer(completeOfflineCopy).pipe(
    repeat({ delay: (count) => timer(Math.min(FIRST_RETRY_MS * 2 ** count, SLOWEST_RETRY_MS)) }),
    takeWhile((isReady) => !isReady, true),
  );
  return merge(
    fromEvent(navigator.serviceWorker, 'controllerchange'),
    fromEvent(window, 'online'),
    becameVisible(),
  ).pipe(
    startWith(null),
    switchMap(() => untilReady),
  );
}

/**
 * Angular's worker prefetches only after 5 s without a request, and does not try again if that fails. It does cache,
 * hash checked, whatever a page asks for, so asking for the missing files closes both gaps.
 */
async function completeOfflineCopy(): Promise<boolean> {
  try {
    if (!(await navigator.serviceWorker.getRegistration())?.active) return false;
    // After a forced reload the page bypasses the worker, so its requests would fill no cache.
    const missing = navigator.serviceWorker.controller ? ((await readOfflineCopy())?.missing ?? []) : [];
    const queue = missing.values();
    const download = async (): Promise<void> => {
      for (const url of queue) await (await fetch(url, { priority: 'low' })).arrayBuffer();
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
    return (await readOfflineCopy())?.missing.length === 0;
  } catch {
    // The connection dropped or storage is full. The next round tries again.
    return false;
  }
}
