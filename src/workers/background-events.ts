import { OUTBOX_SYNC_TAG, emptyOutbox } from '../device/alerts/outbox';
import { repairDevice } from '../device/alerts/repair';
import { currentSummary } from '../device/stored-summary';
import { browserSync } from '../device/sync/browser-sync';
import { SYNC_TAG } from '../device/sync/stored-status';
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
    if (sync.tag === SYNC_TAG) sync.waitUntil(syncRecords());
  });
}

async function syncRecords(): Promise<void> {
  const status = await browserSync.run();
  // So that the next opening is quick, whatever the sync brought.
  await currentSummary().catch(console.warn);
  if (status.isOn && status.failure?.reason === 'unreachable') throw new Error(status.failure.message);
}
