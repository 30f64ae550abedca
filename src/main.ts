import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { runningBuild } from './app/pwa/build';
import { reportStarted } from './boot/app-events';

bootstrapApplication(App, appConfig).then(() => reportStarted(runningBuild()), reportError);
