import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateVAPIDKeys } from 'web-push';
import { startPriceSources } from '../e2e/fakes/price-sources';
import { COINS, PRICE, seedIdleAlerts } from './alerts-data';
import type { Cost, Order } from './alerts-server';
import { median } from './median';

const [FEW, MANY, FIRED] = [10_000, 1_000_000, 10_000];
const BARE_TURN = 2_000;
const IDLE = { rounds: 9, checks: 10 };

const label = (stored: number): string => `${stored.toLocaleString('en')} stored`;
const rounded = (value: number): number => Number(value.toFixed(2));

/** The check with few and with many alerts stored, and sending against bare web-push. */
export async function benchAlerts(): Promise<void> {
  const sources = await startPriceSources();
  for (const coin of COINS) sources.addCoin({ ...coin, usd: PRICE, change: 1 });
  // It only counts. Decrypting would make it the slowest part, for both senders alike.
  let received = 0;
  const sink = createServer((request, response) => {
    received++;
    request.resume().on('end', () => response.writeHead(201).end());
  });
  await once(sink.listen(0, '127.0.0.1'), 'listening');
  const { publicKey, privateKey } = generateVAPIDKeys();
  const env = {
    SATCHEL_SOURCES_URL: sources.url,
    SATCHEL_PUSH_ORIGINS: `http://127.0.0.1:${(sink.address() as AddressInfo).port}`,
    SATCHEL_VAPID_PUBLIC_KEY: publicKey,
    SATCHEL_VAPID_PRIVATE_KEY: privateKey,
  };
  const folder = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  const children: ChildProcess[] = [];

  async function start(stored: number): Promise<Run> {
    const dataDir = join(folder, String(stored));
    await seedIdleAlerts(dataDir, stored);
    const child = fork(new URL('alerts-server.ts', import.meta.url), [dataDir], { env });
    children.push(child);
    const died = once(child, 'exit').then(() => null);
    return async (order, expected = 0) => {
      received = 0;
      child.send(order);
      const answer = await Promise.race([once(child, 'message'), died]);
      if (!answer || received !== expected) throw new Error(`${order.job} sent ${received} of ${expected} messages.`);
      return answer[0];
    };
  }

  try {
    // The slow one first: a server's clock stops when it starts, and it takes no price from much later.
    const [many, few, bare] = [await start(MANY), await start(FEW), await start(0)];
    await compareIdle(few, many);
    await compareSending(bare, few, many);
  } finally {
    for (const child of children) child.kill();
    sink.close().closeAllConnections();
    await sources.close();
    rmSync(folder, { recursive: true });
  }
}

/** Has a server do a job, and fails unless exactly the expected number of messages arrived. */
type Run = (order: Order, expectedMessages?: number) => Promise<Cost>;

async function compareIdle(few: Run, many: Run): Promise<void> {
  const order: Order = { job: 'check', count: IDLE.checks };
  const times = { few: [] as number[], many: [] as number[] };
  await Promise.all([few(order), many(order)]);
  for (let round = 0; round < IDLE.rounds; round++) {
    times.few.push((await few(order)).wallMs / IDLE.checks);
    times.many.push((await many(order)).wallMs / IDLE.checks);
  }
  const row = (ms: number[]): object => ({ ms: rounded(median(ms)), ratio: rounded(median(ms) / median(times.few)) });
  console.log(`A check in which nothing fires, with alerts on ${COINS.length} coins in two currencies`);
  console.table({ [label(FEW)]: row(times.few), [label(MANY)]: row(times.many) });
}

async function compareSending(bare: Run, few: Run, many: Run): Promise<void> {
  await Promise.all([few, many].map((run) => run({ job: 'prepare', count: FIRED })));
  const fire: Order = { job: 'check', count: 1 };
  const sendBare = (): Promise<Cost> => bare({ job: 'sendBare', count: BARE_TURN }, BARE_TURN);
  await bare({ job: 'sendBare', count: 500 }, 500);
  // The baseline runs before, between and after, so that a busy spell of the machine hits both sides.
  const turns = [await sendBare()];
  const withFew = await few(fire, FIRED);
  turns.push(await sendBare());
  const withMany = await many(fire, FIRED);
  turns.push(await sendBare());

  const scaled = (part: keyof Cost): number => (median(turns.map((cost) => cost[part])) * FIRED) / BARE_TURN;
  const peak = Math.max(...turns.map(({ peakMegabytes }) => peakMegabytes));
  const baseline: Cost = { wallMs: scaled('wallMs'), cpuMs: scaled('cpuMs'), peakMegabytes: peak };
  const row = ({ wallMs, cpuMs, peakMegabytes }: Cost): object => ({
    'per second': Math.round((1000 * FIRED) / wallMs),
    ratio: rounded(baseline.wallMs / wallMs),
    'ratio by CPU time': rounded(baseline.cpuMs / cpuMs),
    'peak MB': Math.round(peakMegabytes),
  });
  const rows = { 'bare web-push': row(baseline), [label(FEW)]: row(withFew), [label(MANY)]: row(withMany) };
  console.log(`Firing and sending ${FIRED.toLocaleString('en')} alerts, each to its own device`);
  console.table(rows);
}
