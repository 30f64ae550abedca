import type { Injector } from '@angular/core';
import { Push } from './push';
import { Sync } from './sync';

/** Starts the services that work whichever screen is open. */
export function startUpkeep(injector: Injector): void {
  injector.get(Push);
  injector.get(Sync);
}
