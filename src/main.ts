import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { reportBroken, reportStarted } from './boot/app-events';

bootstrapApplication(App, appConfig).then(reportStarted, (error: unknown) => {
  console.error(error);
  reportBroken();
});
