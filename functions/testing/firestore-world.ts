import type { Environment } from '@server/settings';
import { startPush } from '@server/testing/alert-world';
import { createWorld } from '@server/testing/world';
import { createDatabase } from './database';

/** The server's test world, in which each app is one more instance on the same Firestore. */
export async function createFirestoreWorld() {
  const world = await createWorld();
  const database = await createDatabase();
  const push = await startPush();
  const startApp = (env: Environment = {}) =>
    world.startApp(
      { SATCHEL_PUSH_ORIGINS: push.origin, SATCHEL_RATE_LIMIT: '0', ...env },
      { store: database.openStore() },
    );
  return {
    ...world,
    ...database,
    push,
    startApp,
    startApps: (count: number) => Promise.all(Array.from({ length: count }, () => startApp())),
  };
}
