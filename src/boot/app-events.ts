// The app and the boot script are separate bundles, so they talk through events on `window`.
import type { Build } from '../app/pwa/build';

export const STARTED_EVENT = 'satchel:started';
export const BROKEN_EVENT = 'satchel:broken';

export function reportStarted(build: Build): void {
  dispatchEvent(new CustomEvent(STARTED_EVENT, { detail: build }));
}

/** Asks the boot script to offer its recovery. */
export function reportBroken(): void {
  dispatchEvent(new Event(BROKEN_EVENT));
}
