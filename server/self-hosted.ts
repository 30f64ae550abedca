import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { createApp } from './app';
import { messageOf, type Log } from './log';
import type { Settings } from './settings';
import { openSqliteStore } from './store/sqlite-store';
import { waitAtMost } from './waiting';

export interface Hosting {
  port: number;
  host: string;
  dataDir: string;
  appDir: string;
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

/** How long a shutdown waits for answers that are under way. */
const DRAIN_MS = 2_000;
const CLEAN_UP_MS = 3_600_000;

/** Gives the app a port, SQLite and a timer. */
export async function startServer(hosting: Hosting, settings: Settings, log: Log): Promise<RunningServer> {
  const store = openSqliteStore(hosting.dataDir);
  const stopping = new AbortController();
  // Each running call to a source listens, and more than ten is no leak.
  setMaxListeners(0, stopping.signal);
  const app = createApp({ settings, store, log, appDir: hosting.appDir, signal: stopping.signal });
  const server = createServer(app.handler);
  try {
    await once(server.listen(hosting.port, hosting.host), 'listening');
  } catch (cause) {
    await store.close();
    throw new Error(whyNotListening(cause as NodeJS.ErrnoException, hosting), { cause });
  }

  const jobs = [
    repeat('refresh', app.refresh, settings.refreshMs, log),
    repeat('clean-up', app.cleanUp, CLEAN_UP_MS, log),
  ];

  return {
    url: `http://${hostInUrl(hosting.host)}:${(server.address() as AddressInfo).port}`,
    async close() {
      stopping.abort();
      await Promise.all([drain(server), ...jobs.map((job) => job.stop())]);
      await store.close();
    },
  };
}

/** Runs `work` now and on a timer, whether or not the last run has ended. Stopping waits for those under way. */
function repeat(name: string, work: () => Promise<void>, everyMs: number, log: Log): { stop(): Promise<unknown> } {
  let running: Promise<unknown> = Promise.resolve();
  const run = (): void => {
    const round = work().catch((error) => log(`The ${name} failed: ${messageOf(error)}`));
    running = running.then(() => round);
  };
  run();
  const timer = setInterval(run, everyMs);
  return {
    stop() {
      clearInterval(timer);
      return running;
    },
  };
}

async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A kept-alive connection falls idle only once its answer is sent.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await waitAtMost(DRAIN_MS, closed);
  clearInterval(sweep);
  server.closeAllConnections();
}

/** Browsers keep data per origin, so the usual hosts all get the one name. */
function hostInUrl(host: string): string {
  if (['127.0.0.1', '0.0.0.0', '::', '::1'].includes(host)) return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}

function whyNotListening({ code }: NodeJS.ErrnoException, { host, port }: Hosting): string {
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port or PORT.`;
  if (code === 'EACCES') return `This user may not listen on port ${port}. Choose another with --port or PORT.`;
  return `Cannot listen on host ${host} (${code}).`;
}
