import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { startPriceSources } from '../../e2e/fakes/price-sources';
import { createApp, type Dependencies } from '../app';
import { readSettings, type Environment } from '../settings';
import { openSqliteStore } from '../store/sqlite-store';

export const START = '2030-01-01T12:00:00.000Z';

/** `START` plus some minutes, as the API writes a time. */
export const minute = (minutes: number) => new Date(Date.parse(START) + minutes * 60_000).toISOString();

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'satchel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Serves on loopback until the test ends, and gives the address. */
export async function listen(handler: RequestListener) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Fake sources, a data folder and a date that stands still until it is moved. Timers, HTTP and SQLite are real. */
export async function createWorld() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(START) });
  onTestFinished(() => void vi.useRealTimers());
  const sources = await startPriceSources();
  onTestFinished(sources.close);
  const dataDir = temporaryFolder();
  const passMinutes = (minutes: number) => vi.setSystemTime(Date.now() + minutes * 60_000);

  /** Each call is a restart, or one more instance: they share the database and nothing else. */
  async function startApp(env: Environment = {}, dependencies: Partial<Dependencies> = {}) {
    const store = openSqliteStore(dataDir);
    const stopping = new AbortController();
    const logs: string[] = [];
    const settings = readSettings({ SATCHEL_SOURCES_URL: sources.url, ...env });
    const app = createApp({
      settings,
      store,
      log: (line) => logs.push(line),
      signal: stopping.signal,
      ...dependencies,
    });
    const url = await listen(app.handler);
    onTestFinished(() => {
      stopping.abort();
      return store.close();
    });

    const get = (path: string, headers?: Record<string, string>) => fetch(url + path, { headers });
    const api = async (route: string) => (await get(`/api/v1/${route}`)).json();
    return {
      url,
      logs,
      get,
      api,
      store,
      refresh: app.refresh,
      catchUp: app.catchUp,
      cleanUp: app.cleanUp,
      coin: async (id: string) => (await api('market')).coins.find((coin: { id: string }) => coin.id === id),
      /** Refreshes once a minute, as the timer would. */
      async runMinutes(minutes: number) {
        for (let passed = 0; passed < minutes; passed++) {
          passMinutes(1);
          await app.refresh();
        }
      },
    };
  }

  return {
    sources,
    dataDir,
    startApp,
    passMinutes,
    /** How many calls to the sources had `part` in their address. */
    countCalls: (part: string) => sources.calls.filter((call) => call.includes(part)).length,
  };
}

/** A world with one app that has had its first refresh. */
export async function createWarmWorld(env: Environment = {}) {
  const world = await createWorld();
  const app = await world.startApp(env);
  await app.refresh();
  return { ...world, app };
}
