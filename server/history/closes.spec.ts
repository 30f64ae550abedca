import { dailyAnswerSchema } from '@core/history/api';
import { describe, expect, it } from 'vitest';
import { createWorld } from '../testing/world';

// It is noon on 2030-01-01.
const ALL = 'history/bitcoin?range=all';
const DAY = 24 * 60;

async function start() {
  const world = await createWorld();
  world.sources.past.setListing('bitcoin', '2026-01-01');
  world.sources.past.setCloses('bitcoin', { '2026-01-01': 100, '2029-12-30': 200.5, '2029-12-31': 300 });
  return { ...world, app: await world.startApp() };
}

/** 2026 to 2029, with one leap day. */
const DAYS = 4 * 365 + 1;

function expectWholeHistory({ points }: { points: string[][] }) {
  expect(points).toHaveLength(DAYS);
  expect([points[0], ...points.slice(-2)]).toEqual([
    ['2026-01-01', '100'],
    ['2029-12-30', '200.5'],
    ['2029-12-31', '300'],
  ]);
}

describe('daily closes', () => {
  it('go from the listing to yesterday, and a midnight price closes the day before', async () => {
    const { app } = await start();
    const response = await app.get(`/api/v1/${ALL}`);
    const answer = dailyAnswerSchema.parse(await response.json());
    expectWholeHistory(answer);
    expect(answer).toMatchObject({ complete: true, total: DAYS });
    expect(response.headers.get('cache-control')).toBe('public, max-age=0, s-maxage=300');
    expect(await app.api(`${ALL}&from=2029-12-31`)).toEqual({
      points: [['2029-12-31', '300']],
      complete: true,
      total: DAYS,
    });
  });

  it('are fetched once for many callers and instances, and then only for new days', async () => {
    const { app, sources, startApp, passMinutes } = await start();
    sources.past.setCloses('bitcoin', { '2027-05-05': null, '2030-01-01': 400, '2030-01-02': 500 });
    await Promise.all(Array.from({ length: 10 }, () => app.api(ALL)));
    const other = await startApp();
    expect((await other.api(ALL)).points).toHaveLength(DAYS - 1);
    // The first day, and three pages.
    expect(sources.calls).toHaveLength(4);

    passMinutes(2 * DAY);
    for (const instance of [other, app]) {
      expect((await instance.api(`${ALL}&from=2030-01-01`)).points).toEqual([
        ['2030-01-01', '400'],
        ['2030-01-02', '500'],
      ]);
    }
    expect(sources.calls.slice(4)).toEqual([expect.stringContaining(`start=${Date.UTC(2030, 0, 2) / 1000}&span=2&`)]);
  });

  it('pick up a close that comes late, and years that a source adds', async () => {
    const { app, sources, passMinutes } = await start();
    sources.past.setCloses('bitcoin', { '2029-12-31': null });
    expect(await app.api(ALL)).toMatchObject({ complete: true, total: DAYS - 1 });
    sources.past.setCloses('bitcoin', { '2029-12-31': 300 });
    passMinutes(31);
    expectWholeHistory(await app.api(ALL));

    sources.past.setListing('bitcoin', '2025-01-01');
    passMinutes(7 * DAY);
    expect(await app.api(ALL)).toMatchObject({ complete: true, total: DAYS + 365 + 7 });
  });

  it('come from Coinbase while DefiLlama fails, and are replaced when it is back', async () => {
    const { app, sources, passMinutes, countCalls } = await start();
    sources.setFault('defillama', 500);
    await app.api(ALL);
    passMinutes(1);
    const response = await app.get(`/api/v1/${ALL}`);
    const answer = await response.json();
    expectWholeHistory(answer);
    expect(answer).toMatchObject({ complete: true, provisional: true });
    expect(response.headers.get('cache-control')).toBe('private, no-store');
    expect(countCalls('/coinbase')).toBe(18);

    sources.setFault('defillama', null);
    sources.past.setCloses('bitcoin', { '2029-12-31': 301 });
    passMinutes(1);
    expect(await app.api(`${ALL}&from=2029-12-31`)).toEqual({
      points: [['2029-12-31', '301']],
      complete: true,
      total: DAYS,
    });
  });

  it("do not pass CoinGecko's one year off as the whole history", async () => {
    const { app, sources, passMinutes, countCalls } = await start();
    sources.setFault('defillama', 429);
    sources.setFault('coinbase', 'html');
    await app.api(ALL);
    const answer = await app.api(ALL);
    expect(answer).toMatchObject({ complete: false, provisional: true, total: 365 });
    expect(answer.points.at(-1)).toEqual(['2029-12-31', '300']);
    expect([countCalls('/defillama'), countCalls('market_chart')]).toEqual([1, 1]);

    sources.setFault('all', null);
    passMinutes(3);
    expectWholeHistory(await app.api(ALL));
  });

  it('recover from a source that says for a while that it knows nothing', async () => {
    const { app, sources, passMinutes } = await start();
    sources.setFault('defillama', { body: { coins: {} } });
    const route = 'history/unicorn-token?range=all';
    expect(await app.api(route)).toMatchObject({ complete: true, provisional: true, total: 365 });
    sources.setFault('defillama', null);
    passMinutes(6 * 60);
    expect(await app.api(`${route}&from=2031-01-01`)).toEqual({ points: [], complete: true, total: 1801 });
  });

  it('are answered within 4 s from the store when every source hangs', async () => {
    const { app, sources, startApp, passMinutes } = await start();
    await app.api(ALL);
    passMinutes(DAY);
    sources.setFault('all', 'hang');
    const response = await fetch(`${(await startApp()).url}/api/v1/${ALL}`, { signal: AbortSignal.timeout(4_900) });
    expect(await response.json()).toMatchObject({ complete: false, total: DAYS });
    expect(response.headers.get('cache-control')).toBe('private, no-store');
  }, 10_000);

  it('of made-up coins are asked for once, and leave calls for real ones', async () => {
    const { app, countCalls } = await start();
    for (let round = 0; round < 3; round++) {
      expect(await app.api('history/constructor?range=all')).toEqual({ points: [], complete: true, total: 0 });
    }
    expect([countCalls('constructor'), countCalls('market_chart')]).toEqual([1, 0]);

    for (let index = 0; index < 100; index++) await app.api(`history/made-up-${index}?range=all`);
    expect(countCalls('/defillama')).toBe(90);
    expectWholeHistory(await app.api(ALL));
  });
});
