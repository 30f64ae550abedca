import { Injector, inject, provideAppInitializer, type ApplicationConfig } from '@angular/core';
import { RouteReuseStrategy, provideRouter, withComponentInputBinding, withPreloading } from '@angular/router';
import { nextTask } from '../device/next-task';
import { routes } from './app.routes';
import { IdlePreloading } from './pwa/idle-preloading';
import { providePwa } from './pwa/provide-pwa';
import { ScreenReuse } from './shell/screen-reuse';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes, withComponentInputBinding(), withPreloading(IdlePreloading)),
    { provide: RouteReuseStrategy, useClass: ScreenReuse },
    providePwa(),
    // Started once the first screen is on its way, and not waited for.
    provideAppInitializer(() => {
      const injector = inject(Injector);
      void import('./data/upkeep').then(({ startUpkeep }) => startUpkeep(injector));
    }),
    // The shell is drawn in a task of its own.
    provideAppInitializer(nextTask),
  ],
};
