// The app and the boot script are separate bundles, so they talk through events on `window`.
export const STARTED_EVENT = 'satchel:started';
export const BROKEN_EVENT = 'satchel:broken';

export function reportStarted(): void {
  dispatchEvent(new Event(STARTED_EVENT));
}

/** Asks the boot script to offer its recovery. */
export function reportBroken(): void {
  dispatchEvent(new Event(BROKEN_EVENT));
}
