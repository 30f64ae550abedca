import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { runningBuild } from './app/pwa/build';
import { reportStarted } from './boot/app-events';
import { nextTask } from './device/next-task';

// Evaluating this file is work enough for one task.
nextTask()
  .then(() => bootstrapApplication(App, appConfig))
  .then(() => reportStarted(runningBuild()), reportError);
