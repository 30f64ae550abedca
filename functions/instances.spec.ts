import { deviceAt } from '@server/testing/alert-world';
import { expect, it, vi } from 'vitest';
import { createFirestoreWorld } from './testing/firestore-world';

it('makes one VAPID key when instances race', async () => {
  const apps = await (await createFirestoreWorld()).startApps(5);
  const keys = await Promise.all(apps.map(async (app) => (await app.api('push/key')).publicKey));
  expect(keys).toEqual(Array(5).fill(expect.stringMatching(/^[\w-]{87}$/)));
  expect(new Set(keys).size).toBe(1);
});

it('serves one snapshot from every instance, for the calls of one', async () => {
  const { startApps, sources, passMinutes, countCalls } = await createFirestoreWorld();
  const apps = await startApps(3);
  // Each has seen the store empty before the first gets prices.
  for (const app of apps) await app.api('health');
  for (const app of apps) expect((await app.coin('bitcoin')).usd).toBe('64039');
  expect(countCalls('/kraken')).toBe(1);

  sources.setPrice('bitcoin', 65_000);
  passMinutes(1);
  for (const app of apps) await app.refresh();
  for (const app of apps) expect((await app.coin('bitcoin')).usd).toBe('65000');
  expect(countCalls('/kraken')).toBe(2);
});

it.each([
  // Tried in minutes 0, 1, 3 and 7.
  { story: 'back-off', fault: 500, calls: 4 },
  { story: 'Retry-After', fault: { status: 429, headers: { 'retry-after': '600' } }, calls: 1 },
])('keeps to one $story when each run is on a new instance', async ({ fault, calls }) => {
  const { startApp, sources, passMinutes, countCalls } = await createFirestoreWorld();
  sources.setFault('kraken', fault);
  for (let minute = 0; minute < 9; minute++) {
    await (await startApp()).refresh();
    passMinutes(1);
  }
  expect(countCalls('/kraken')).toBe(calls);
});

it('draws on one call budget', async () => {
  const { startApps, countCalls } = await createFirestoreWorld();
  const apps = await startApps(6);
  await apps[0].refresh();
  for (const [index, app] of apps.entries()) await app.api(`coins?q=word${index}`);
  // CoinGecko's burst is four.
  expect(countCalls('/search')).toBe(4);
});

it('lets no call that ends late undo what another instance has stored', async () => {
  const { startApps, sources, passMinutes, countCalls } = await createFirestoreWorld();
  const [paused, scheduled, fresh] = await startApps(3);
  sources.setFault('kraken', 'hang');
  const late = paused.refresh();
  await vi.waitFor(() => expect(countCalls('/kraken')).toBe(1));

  sources.setFault('kraken', null);
  sources.setPrice('bitcoin', 65_000);
  passMinutes(1);
  await scheduled.refresh();
  await late;
  expect((await fresh.coin('bitcoin')).usd).toBe('65000');
  expect((await fresh.api('health')).sources.kraken.state).toBe('ok');
});

it('fetches the list of coins on schedule, so that no request has to', async () => {
  const { startApps, sources } = await createFirestoreWorld();
  const [scheduled, api] = await startApps(2);
  sources.setPrice('obscure-coin', 2);
  await scheduled.refresh();
  await scheduled.catchUp();
  sources.setFault('all', 500);
  expect(await api.api('coins?q=obscure')).toMatchObject({ coins: [{ id: 'obscure-coin' }], complete: true });
});

it('sends each alert once when runs overlap', async () => {
  const { startApps, sources, passMinutes, push } = await createFirestoreWorld();
  const apps = await startApps(3);
  const device = deviceAt(apps[0].url);
  await device.subscribe(push.subscribe());
  for (let index = 0; index < 10; index++) await device.put({ threshold: `${65_000 + index}` });
  sources.setPrice('bitcoin', 66_000);
  for (let round = 0; round < 2; round++) {
    passMinutes(1);
    await Promise.all(apps.map((app) => app.refresh()));
    expect(push.attempts).toHaveLength(10);
  }
});
