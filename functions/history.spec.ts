import { expect, it } from 'vitest';
import { createFirestoreWorld } from './testing/firestore-world';

it('fetches past prices once for all instances, at the cost that docs/firebase.md gives', async () => {
  const { startApps, sources, passMinutes, usageOf } = await createFirestoreWorld();
  const [first, second] = await startApps(2);
  sources.past.setCloses('bitcoin', { '2030-01-01': 70_000 });
  sources.past.setListing('bitcoin', '2026-01-01');
  // Connecting takes long on a busy machine, and must not use up the time that a route has.
  for (const app of [first, second]) await app.api('health');
  const all = 'history/bitcoin?range=all';
  const costOf = async (app: typeof first, route: string) => {
    const { reads, writes } = await usageOf(async () => expect((await app.api(route)).complete).toBe(true));
    return [reads, writes];
  };

  const costs = { whole: await costOf(first, all), chart: await costOf(first, 'history/bitcoin?range=1w') };
  await first.api('rates/EUR');
  sources.calls.length = 0;
  const stored = await costOf(second, all);
  for (const route of [all, 'history/bitcoin?range=1w', 'rates/EUR']) {
    expect(await second.api(route)).toEqual(await first.api(route));
  }
  expect(sources.calls).toEqual([]);

  passMinutes(24 * 60);
  const newDay = await costOf(second, all);
  expect((await first.api(`${all}&from=2030-01-01`)).points).toEqual([['2030-01-01', '70000']]);
  expect(sources.calls).toHaveLength(1);
  expect({ ...costs, stored, newDay, known: await costOf(first, all) }).toEqual({
    whole: [10, 5],
    chart: [4, 2],
    stored: [1, 0],
    newDay: [4, 2],
    known: [0, 0],
  });
});
