// The Cloud Functions. Deploying imports this file to list them, so nothing is set up until one is called.
import { createApp, type App } from '@server/app';
import { readSettings } from '@server/settings';
import { initializeApp } from 'firebase-admin/app';
import { getFirestore } from 'firebase-admin/firestore';
import { onRequest } from 'firebase-functions/https';
import { warn } from 'firebase-functions/logger';
import { onSchedule } from 'firebase-functions/scheduler';
import { keepBodiesUnparsed, nameClientAddress } from './requests';
import { firestoreStore } from './store/firestore-store';

/** The region must be that of the rewrite in firebase.json. */
const INSTANCE = { region: 'us-central1', memory: '512MiB' } as const;

let app: App | undefined;

function backend(): App {
  return (app ??= createApp({
    settings: { ...readSettings(process.env), trustProxy: 1 },
    store: firestoreStore(getFirestore(initializeApp())),
    log: warn,
  }));
}

keepBodiesUnparsed();

/** The cap on instances bounds what a flood can cost. Each takes 80 requests at a time. */
export const api = onRequest({ ...INSTANCE, maxInstances: 3, invoker: 'public' }, (request, response) => {
  nameClientAddress(request);
  backend().handler(request, response);
});

export const refresh = onSchedule({ ...INSTANCE, maxInstances: 1, schedule: '* * * * *', timeoutSeconds: 120 }, () =>
  backend().refresh().finally(backend().catchUp),
);

export const cleanUp = onSchedule({ ...INSTANCE, maxInstances: 1, schedule: '17 3 * * *', timeoutSeconds: 540 }, () =>
  backend().cleanUp(),
);
