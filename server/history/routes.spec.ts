import { recentAnswerSchema } from '@core/history/api';
import { describe, expect, it } from 'vitest';
import { START, createWorld } from '../testing/world';

async function start() {
  const world = await createWorld();
  return { ...world, app: await world.startApp() };
}

describe('past rates', () => {
  it('are units per dollar on working days, fetched once', async () => {
    const { app, sources, startApp, passMinutes } = await start();
    sources.past.setEuroRates('2029-12-28', { USD: 1.25, GBP: 0.8 });
    sources.past.setEuroRates('2029-12-31', { USD: 1.6, GBP: 0.8 });
    expect(await app.api('rates/EUR?from=2029-12-28')).toMatchObject({
      points: [
        ['2029-12-28', '0.8'],
        ['2029-12-31', '0.625'],
      ],
      complete: true,
    });
    expect((await app.api('rates/gbp?from=2029-12-29')).points).toEqual([['2029-12-31', '0.5']]);
    expect((await app.api('rates/USD?from=2029-12-29')).points).toEqual([['2029-12-29', '1']]);

    sources.calls.length = 0;
    passMinutes(40);
    await (await startApp()).api('rates/EUR');
    expect(sources.calls).toEqual([]);
  });

  it('are incomplete while their source fails', async () => {
    const { app, sources, passMinutes } = await start();
    sources.setFault('frankfurter', 503);
    expect(await app.api('rates/EUR')).toMatchObject({ points: [], complete: false });
    sources.setFault('frankfurter', null);
    passMinutes(1);
    expect((await app.api('rates/EUR')).complete).toBe(true);
  });
});

describe('the last day and week', () => {
  it.each([
    { range: '1d', count: 97, failing: [] },
    { range: '1w', count: 169, failing: [] },
    { range: '1w', count: 169, failing: ['defillama'] },
    { range: '1d', count: 97, failing: ['defillama', 'coinbase'] },
  ] as const)('$range ends at the current price, with $failing failing', async ({ range, count, failing }) => {
    const { app, sources } = await start();
    for (const source of failing) sources.setFault(source, 500);
    const { points, complete } = recentAnswerSchema.parse(await app.api(`history/bitcoin?range=${range}`));
    expect([points.length, complete, points.at(-1)?.[1]]).toEqual([count, true, '64039']);
    expect(Date.parse(START) - Date.parse(points.at(-1)?.[0] ?? '')).toBeLessThan(60_000);
    expect(sources.calls).toHaveLength(failing.length + 1);
  });

  it('are shared between instances, and kept when the sources fail', async () => {
    const { app, sources, startApp, passMinutes } = await start();
    const route = 'history/unicorn-token?range=1d';
    const [{ points }] = await Promise.all([app.api(route), app.api(route)]);
    expect(await (await startApp()).api(route)).toEqual({ points, complete: true });
    expect(sources.calls).toHaveLength(1);

    sources.setFault('all', 500);
    passMinutes(11);
    expect(await app.api(route)).toEqual({ points, complete: false });
  });

  it('of an unknown coin are not asked for again and again', async () => {
    const { app, countCalls, passMinutes } = await start();
    await app.api('history/heron?range=1w');
    passMinutes(120);
    expect(await app.api('history/heron?range=1w')).toEqual({ points: [], complete: true });
    expect(countCalls('heron')).toBe(1);
  });
});

it('refuses bad requests, names the cause, and calls no source', async () => {
  const { app, sources } = await start();
  for (const [route, status, cause] of [
    ['history/ticker:GRIN?range=all', 400, 'not a CoinGecko id'],
    ['history/bitcoin?range=1y', 400, '1d, 1w or all'],
    ['history/bitcoin?range=all&from=2025-02-30', 400, 'as a date'],
    ['history/bitcoin?range=1d&from=2025-02-03', 400, 'only with'],
    ['rates/EUR?from=yesterday', 400, 'as a date'],
    ['rates/BTC', 404, 'no rates for "BTC"'],
  ] as const) {
    const response = await app.get(`/api/v1/${route}`);
    expect([response.status, (await response.json()).error.message]).toEqual([status, expect.stringContaining(cause)]);
  }
  expect(sources.calls).toEqual([]);
});
