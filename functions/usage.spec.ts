// The figures behind the costs in docs/firebase.md.
import { alertState } from '@server/alerts/trigger';
import { deviceAt, RULE } from '@server/testing/alert-world';
import { vaultAt } from '@server/testing/vault-client';
import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import type { Usage } from './testing/database';
import { createFirestoreWorld } from './testing/firestore-world';

const FREE_PER_DAY: Usage = { reads: 50_000, writes: 20_000, deletes: 20_000 };
const COINS = [
  'bitcoin',
  'ethereum',
  'solana',
  'cardano',
  'dogecoin',
  'tail-1',
  'tail-2',
  'tail-3',
  'tail-4',
  'tail-5',
];

const usage = (reads: number, writes = 0, deletes = 0): Usage => ({ reads, writes, deletes });

/** Ten coins at 100 dollars, half of them outside the snapshot, and a scheduled function that has run once. */
async function createSite() {
  const world = await createFirestoreWorld();
  const setPrices = (usd: number) => COINS.forEach((coin) => world.sources.setPrice(coin, usd));
  setPrices(100);
  const [api, scheduled] = await world.startApps(2);
  async function run(minutes = 1) {
    for (let passed = 0; passed < minutes; passed++) {
      await scheduled.runMinutes(1);
      await scheduled.catchUp();
    }
  }
  await run();

  /** Ten devices, each with an alert on every coin. */
  async function addAlerts() {
    for (let owner = 0; owner < 10; owner++) {
      const device = deviceAt(api.url);
      await device.subscribe(world.push.subscribe());
      for (const coin of COINS) expect((await device.put({ coin, threshold: `${110 + owner}` })).status).toBe(200);
    }
  }
  return { ...world, api, scheduled, run, setPrices, addAlerts };
}

it('counts as Firestore bills', async () => {
  const { connect, usageOf } = await createFirestoreWorld();
  const things = connect().collection('things');
  expect(await usageOf(() => Promise.all([...'abc'].map((id) => things.doc(id).set({ id }))))).toEqual(usage(0, 3));
  expect(await usageOf(() => things.get())).toEqual(usage(3));
  expect(await usageOf(() => things.where('id', '==', 'z').get())).toEqual(usage(1));
  expect(await usageOf(() => things.count().get())).toEqual(usage(1));
  expect(await usageOf(() => things.doc('z').get())).toEqual(usage(1));
  expect(await usageOf(() => things.doc('a').delete())).toEqual(usage(0, 0, 1));
});

it('fits a day into the free quota, with 100 alerts on 10 coins that are all set and all fire', async () => {
  const { usageOf, addAlerts, run, setPrices, scheduled, push } = await createSite();
  const setting = await usageOf(() => addAlerts().then(() => run()));
  // All schedules repeat within an hour, but for the daily list of coins.
  const hour = await usageOf(() => run(60));
  setPrices(120);
  const firing = await usageOf(() => run(5));
  expect(push.messages).toHaveLength(100);
  const cleanUp = await usageOf(scheduled.cleanUp);

  for (const kind of ['reads', 'writes', 'deletes'] as const) {
    expect(setting[kind] + 24 * hour[kind] + firing[kind] + cleanUp[kind]).toBeLessThan(FREE_PER_DAY[kind] / 1.5);
  }
  expect(hour).toEqual(usage(808, 254));
}, 120_000);

it('reads the same in an idle check with 10,000 alerts as with 100', async () => {
  const { usageOf, addAlerts, run, connect, openStore } = await createSite();
  await addAlerts();
  await run(9);
  const few = await usageOf(() => run(10));

  // Written as the store would, but in bulk, and further off than those it knows of.
  const { records } = openStore().alerts;
  const db = connect();
  for (let owner = 0; owner < 99; owner++) {
    const batch = db.batch();
    for (let index = 0; index < 100; index++) {
      const rule = { ...RULE, kind: 'above', coin: COINS[index % 10], threshold: `${200 + index}` } as const;
      const alert = alertState({ device: `device-${owner}`, id: randomUUID(), rule, firedAt: null, armed: true });
      batch.set(db.doc(`alerts/${alert.device}.${alert.id}`), records.documentOf(alert));
    }
    await batch.commit();
  }
  expect((await records.all.count().get()).data().count).toBe(10_000);
  expect(await usageOf(() => run(10))).toEqual(few);
}, 120_000);

it('spends little on a request, and nothing on prices that the instance has', async () => {
  const { usageOf, api, push, run, setPrices } = await createSite();
  const device = deviceAt(api.url);
  const id = randomUUID();
  await api.api('push/key');
  const steps = {
    'market, first in a minute': () => api.api('market'),
    'market, again': () => api.api('market'),
    'quote of another coin': () => api.api('quotes?ids=tail-1'),
    'quote, again': () => api.api('quotes?ids=tail-1'),
    search: () => api.api('coins?q=sol'),
    'search, again': () => api.api('coins?q=sol'),
    subscribe: () => device.subscribe(push.subscribe()),
    'set an alert': () => device.put({ threshold: '110' }, id),
    'list one alert': () => device.state(),
    'run after a change': () => run(),
    'idle run': () => run(),
    'run that sends one': () => (setPrices(120), run()),
    'run after sending': () => run(),
    'remove the alert': () => device.call('DELETE', `/alerts/${id}`),
  };
  const counted: Record<string, string> = {};
  for (const [name, step] of Object.entries(steps)) {
    const { reads, writes, deletes } = await usageOf(step);
    counted[name] = `${reads} reads, ${writes} writes, ${deletes} deletes`;
  }
  expect(push.messages).toHaveLength(1);
  expect(counted).toMatchInlineSnapshot(`
    {
      "idle run": "11 reads, 3 writes, 0 deletes",
      "list one alert": "3 reads, 0 writes, 0 deletes",
      "market, again": "0 reads, 0 writes, 0 deletes",
      "market, first in a minute": "4 reads, 0 writes, 0 deletes",
      "quote of another coin": "4 reads, 2 writes, 0 deletes",
      "quote, again": "0 reads, 0 writes, 0 deletes",
      "remove the alert": "3 reads, 0 writes, 2 deletes",
      "run after a change": "12 reads, 5 writes, 1 deletes",
      "run after sending": "12 reads, 5 writes, 2 deletes",
      "run that sends one": "19 reads, 10 writes, 4 deletes",
      "search": "2 reads, 1 writes, 0 deletes",
      "search, again": "0 reads, 0 writes, 0 deletes",
      "set an alert": "4 reads, 3 writes, 0 deletes",
      "subscribe": "5 reads, 2 writes, 0 deletes",
    }
  `);
});

it('spends one read on a sync that finds nothing new', async () => {
  const { usageOf, startApp, passMinutes } = await createFirestoreWorld();
  const vault = vaultAt((await startApp()).url);
  const cost = (work: () => Promise<{ outcome: string }>) =>
    usageOf(async () => expect((await work()).outcome).toMatch(/^20[04]$/));
  expect(await cost(vault.open)).toEqual(usage(3, 3));
  for (const text of 'abcdefghi') await vault.append(text);
  const ninth = await vault.end();
  expect(await cost(() => vault.append('j', ninth))).toEqual(usage(2, 4, 1));
  expect(await cost(() => vault.pull(10))).toEqual(usage(1));
  expect(await cost(() => vault.pull(9))).toEqual(usage(2));
  expect(await cost(() => vault.pull(0))).toEqual(usage(11));

  passMinutes(24 * 60);
  expect(await cost(() => vault.pull(10))).toEqual(usage(1, 2, 1));
  expect(await cost(() => vault.pull(10))).toEqual(usage(1));
  const tenth = await vault.end();
  expect(await cost(() => vault.trim(6, tenth))).toEqual(usage(2, 4, 7));
  expect(await cost(vault.erase)).toEqual(usage(1, 4, 7));
});
