import {
  ErrorHandler,
  inject,
  isDevMode,
  makeEnvironmentProviders,
  provideAppInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { WORKER_URL } from '../../workers/script-urls';
import { OfflineReadiness } from './offline-readiness';
import { Theme } from './theme';
import { Updates } from './updates';

export function providePwa(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideServiceWorker(WORKER_URL, {
      enabled: !isDevMode(),
      // The default waits up to 30 s for the app to settle, and a hanging price request would use all of that.
      registrationStrategy: 'registerWhenStable:2000',
      updateViaCache: 'none',
    }),
    // What Angular catches is handed on as uncaught, to the console and to the boot script.
    { provide: ErrorHandler, useValue: { handleError: (error: unknown) => reportError(error) } },
    // These work in the background, whichever screen is open.
    provideAppInitializer(() => {
      inject(OfflineReadiness);
      inject(Updates);
      inject(Theme);
    }),
  ]);
}
