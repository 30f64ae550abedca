import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createApp } from '@server/app';
import { readSettings } from '@server/settings';
import { openSqliteStore } from '@server/store/sqlite-store';

export interface Call {
  readonly method: string;
  readonly path: string;
  readonly authorization: string;
  readonly body: string;
}

export interface Reply {
  readonly status: number;
  readonly body: string;
}

export async function listen(handler: RequestListener): Promise<{ server: Server; url: string }> {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** The real backend on SQLite, with what an owner can do to its data folder. */
export async function startVaultServer(folder: string, env: Record<string, string>) {
  const copy = join(folder, 'copy');
  let generation = 0;
  const dataDir = () => join(folder, `data-${generation}`);
  const open = () => {
    const store = openSqliteStore(dataDir());
    return { store, app: createApp({ settings: readSettings(env), store, log: console.error }) };
  };
  let running = open();
  const { server, url } = await listen((request, response) => running.app.handler(request, response));
  const restartAfter = async (step: (from: string, to: string) => void) => {
    await running.store.close();
    const from = dataDir();
    generation++;
    step(from, dataDir());
    running = open();
    rmSync(from, { recursive: true });
  };

  return {
    async send({ method, path, authorization, body }: Call): Promise<Reply> {
      const headers = { authorization, ...(body && { 'content-type': 'application/json' }) };
      const response = await fetch(url + path, { method, headers, body: body || undefined });
      return { status: response.status, body: await response.text() };
    },
    wipe: () => restartAfter(() => undefined),
    backUp: () =>
      restartAfter((from, to) => {
        rmSync(copy, { recursive: true, force: true });
        for (const target of [copy, to]) cpSync(from, target, { recursive: true });
      }),
    restore: () => restartAfter((_from, to) => cpSync(copy, to, { recursive: true })),
    async close() {
      server.close().closeAllConnections();
      await running.store.close();
    },
  };
}

export type VaultServer = Awaited<ReturnType<typeof startVaultServer>>;
