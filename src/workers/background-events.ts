import { OUTBOX_SYNC_TAG, emptyOutbox } from '../device/alerts/outbox';
import { repairDevice } from '../device/alerts/repair';
import { onPush } from './push';

declare const self: ServiceWorkerGlobalScope;

/** What the worker does with no tab open. Call it before Angular's worker adds its own listeners. */
export function listenInBackground(): void {
  self.addEventListener('push', onPush);
  self.addEventListener('pushsubscriptionchange', (event) =>
    event.waitUntil(repairDevice(self.registration.pushManager)),
  );
  self.addEventListener('sync', (event) => {
    const sync = event as ExtendableEvent & { tag: string };
    // A rejection makes the browser try again later.
    if (sync.tag === OUTBOX_SYNC_TAG) sync.waitUntil(emptyOutbox());
  });
}
