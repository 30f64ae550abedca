import { CATALOGUE } from '@core/market/catalogue';
import autocannon from 'autocannon';
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPriceSources } from '../e2e/fakes/price-sources';
import type { Serving } from './market-server';
import { median } from './median';

const ROUNDS = 5;
const LOAD = { amount: 10_000, connections: 50, sampleInt: 50 };

type Server = Serving & { child: ChildProcess };

interface Contender {
  name: string;
  server: Server;
  status: 200 | 304;
  headers?: Record<string, string>;
}

/** `GET /api/v1/market` with 250 priced coins, against bare Express sending the same compressed bytes. */
export async function benchMarket(): Promise<void> {
  const sources = await startPriceSources();
  // With as many digits as real prices, so that the body is no easier to compress.
  for (const coin of CATALOGUE) sources.addCoin({ ...coin, usd: 100 * Math.random(), change: 9 * Math.random() - 4 });
  const dataDir = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  const satchel = await startServer('satchel', dataDir, sources.url);
  const bare = await startServer('bare', dataDir, sources.url);
  try {
    if (bare.etag !== satchel.etag) throw new Error('The two servers do not send the same bytes.');
    const callsBefore = sources.calls.length;
    console.log(`GET /api/v1/market: ${CATALOGUE.length} coins in ${satchel.bytes} bytes of brotli`);
    await compare([
      { name: 'bare Express', server: bare, status: 200 },
      { name: 'Satchel', server: satchel, status: 200 },
      { name: 'Satchel, 304', server: satchel, status: 304, headers: { 'if-none-match': satchel.etag } },
    ]);
    await showMemory({ name: 'Satchel', server: satchel, status: 200 });
    console.log(`Calls to price sources caused by these requests: ${sources.calls.length - callsBefore}`);
  } finally {
    await Promise.all([stopServer(satchel), stopServer(bare), sources.close()]);
    rmSync(dataDir, { recursive: true });
  }
}

/** Each has a process of its own, so that its CPU time is its alone. */
function startServer(kind: 'satchel' | 'bare', dataDir: string, sourcesUrl: string): Promise<Server> {
  // The rate limiter runs, as it does in use, but is set too high to refuse.
  const env = { SATCHEL_SOURCES_URL: sourcesUrl, SATCHEL_RATE_LIMIT: '999999999' };
  const child = fork(new URL('market-server.ts', import.meta.url), [kind, dataDir], {
    env,
    execArgv: [...process.execArgv, '--expose-gc'],
  });
  return new Promise((resolve, reject) => {
    child.once('message', (serving: Serving) => resolve({ ...serving, child }));
    child.once('exit', () => reject(new Error(`The ${kind} server did not start.`)));
  });
}

async function stopServer({ child }: Server): Promise<void> {
  if (!child.connected) return;
  child.disconnect();
  await once(child, 'exit');
}

/** The first contender is the baseline. They take turns, so that a busy spell of the machine hits all alike. */
async function compare(contenders: Contender[]): Promise<void> {
  const results = contenders.map((contender) => ({ contender, rates: [] as number[] }));
  for (const warmingUp of contenders) await measure(warmingUp);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { contender, rates } of results) rates.push(await measure(contender));
  }
  const baseline = median(results[0]?.rates ?? []);
  const rows = results.map(({ contender, rates }) => [
    contender.name,
    { 'requests per CPU second': Math.round(median(rates)), ratio: Number((median(rates) / baseline).toFixed(2)) },
  ]);
  console.table(Object.fromEntries(rows));
}

/** After a collection, so that what shows is what is held on to. */
async function showMemory(contender: Contender): Promise<void> {
  const rows: Record<string, object> = {};
  for (const rounds of [1, 10]) {
    for (let round = 0; round < rounds; round++) await measure(contender);
    contender.server.child.send('memory');
    const [{ heapUsed, rss }] = (await once(contender.server.child, 'message')) as [NodeJS.MemoryUsage];
    const megabytes = (bytes: number): number => Number((bytes / 1e6).toFixed(1));
    rows[`after ${(rounds * LOAD.amount).toLocaleString('en')} more`] = {
      'heap, MB': megabytes(heapUsed),
      'resident, MB': megabytes(rss),
    };
  }
  console.table(rows);
}

/** Counts the server's CPU time. By the wall clock, a load generator that is itself the limit would flatter the ratio. */
async function measure({ name, server, status, headers }: Contender): Promise<number> {
  const before = await cpuSeconds(server);
  const result = await autocannon({ ...LOAD, url: server.url, headers: { 'accept-encoding': 'gzip, br', ...headers } });
  const answered = result.statusCodeStats?.[`${status}`]?.count ?? 0;
  if (answered !== LOAD.amount) throw new Error(`${name} answered ${answered} of ${LOAD.amount} with ${status}.`);
  return answered / ((await cpuSeconds(server)) - before);
}

async function cpuSeconds({ child }: Server): Promise<number> {
  child.send('usage');
  const [{ user, system }] = (await once(child, 'message')) as [NodeJS.CpuUsage];
  return (user + system) / 1e6;
}
