import { marketSchema } from '@core/market/api';
import { describe, expect, it } from 'vitest';
import type { Fault } from '../../e2e/fakes/price-sources';
import { createWarmWorld, createWorld, minute, START } from '../testing/world';

const krakenSays = (last: string) => ({ body: { error: [], result: { 'BTC/USD': { c: [last, '1'] } } } });
const llamaSays = (price: unknown, at: string) => ({
  body: { coins: { 'coingecko:bitcoin': { price, timestamp: Date.parse(at) / 1000 } } },
});

describe('the market snapshot', () => {
  it('gives the very first request prices as plain decimals, with rates per dollar', async () => {
    const app = await (await createWorld()).startApp();
    const market = marketSchema.parse(await app.api('market'));
    expect(market).toMatchObject({ asOf: START, ratesDate: '2030-01-01', rates: { USD: '1', EUR: '0.8', JPY: '150' } });
    expect(market.coins[0]).toEqual({
      id: 'bitcoin',
      symbol: 'BTC',
      name: 'Bitcoin',
      rank: 1,
      usd: '64039',
      change24h: 2.4,
      at: START,
    });
    expect(market.coins.find(({ id }) => id === 'shiba-inu')?.usd).toBe('0.00000446');
  });

  it('calls each source once for a crowd that arrives cold', async () => {
    const { startApp, countCalls } = await createWorld();
    const app = await startApp();
    const answers = await Promise.all(Array.from({ length: 50 }, () => app.api('market')));
    expect(new Set(answers.map(({ coins }) => coins[0].usd))).toEqual(new Set(['64039']));
    // The 250 coins of the catalogue take DefiLlama two calls.
    expect(['/kraken', '/coingecko/', '/frankfurter', '/prices/current'].map(countCalls)).toEqual([1, 1, 1, 2]);
  });

  it('calls each source on its own schedule', async () => {
    const { app, sources, countCalls } = await createWarmWorld();
    sources.calls.length = 0;
    await app.runMinutes(60);
    expect(['/kraken', '/prices/current', '/coingecko/', '/frankfurter'].map(countCalls)).toEqual([60, 12, 1, 1]);
  });

  it('takes the freshest price, and keeps its 24 h change in step', async () => {
    const { app, sources } = await createWarmWorld();
    sources.setPrice('tether', 1.02);
    await app.runMinutes(1);
    expect(await app.coin('tether')).toMatchObject({ usd: '1.02', change24h: 2, at: minute(1) });
  });

  it('may be kept by a CDN but not by a browser, and is not sent again while it is unchanged', async () => {
    const { app, sources } = await createWarmWorld();
    const { headers } = await app.get('/api/v1/market');
    expect(headers.get('cache-control')).toBe('public, max-age=0, s-maxage=30');
    const askAgain = () => app.get('/api/v1/market', { 'if-none-match': headers.get('etag') ?? '' });
    expect((await askAgain()).status).toBe(304);
    sources.setPrice('bitcoin', 65000);
    await app.runMinutes(1);
    expect((await askAgain()).status).toBe(200);
  });

  it.each([
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ])('answers Accept-Encoding: %s with %s', async (accepted, encoding) => {
    const { app } = await createWarmWorld();
    const response = await app.get('/api/v1/market', { 'accept-encoding': accepted });
    expect(response.headers.get('content-encoding')).toBe(encoding);
    expect((await response.json()).coins[0].usd).toBe('64039');
  });
});

describe('when sources fail', () => {
  const faults: Fault[] = [500, 403, 429, 'html', { body: [] }, { body: { coins: {} } }, { body: 'null' }];
  const survivors = ['defillama', 'coingecko', 'kraken'] as const;

  it.each(survivors.flatMap((survivor) => faults.map((fault) => ({ survivor, fault }))))(
    '$survivor alone is enough while the others give $fault',
    async ({ survivor, fault }) => {
      const { sources, startApp } = await createWorld();
      sources.setFault('all', fault);
      sources.setFault(survivor, null);
      expect(await (await startApp()).coin('ethereum')).toMatchObject({ name: 'Ethereum', usd: '1805.9' });
    },
  );

  it('names the top 250 without CoinGecko, and makes up no price for any', async () => {
    const { sources, startApp } = await createWorld();
    sources.setFault('coingecko', 403);
    const app = await startApp();
    expect((await app.api('market')).coins).toHaveLength(250);
    expect(await app.coin('cardano')).toMatchObject({ symbol: 'ADA', usd: null, change24h: null, at: null });
  });

  it('answers a cold request before a hanging source has timed out', async () => {
    const { sources, startApp } = await createWorld();
    sources.setFault('defillama', 'hang');
    const app = await startApp();
    expect((await app.coin('bitcoin')).usd).toBe('64039');
    expect((await app.api('health')).sources.defillama.state).toBe('untried');
  });

  it('answers 503 before the sources have timed out when all hang', async () => {
    const { sources, startApp } = await createWorld();
    sources.setFault('all', 'hang');
    const app = await startApp();
    expect((await app.get('/api/v1/market')).status).toBe(503);
    expect(app.logs).toEqual([]);
  });

  it('answers an uncached 503 while it never had a price, and recovers without waiting for a refresh', async () => {
    const { sources, startApp, passMinutes, countCalls } = await createWorld();
    sources.setFault('all', 500);
    const app = await startApp();
    await app.get('/api/v1/market');
    const response = await app.get('/api/v1/market');
    expect([response.status, response.headers.get('cache-control')]).toEqual([503, 'private, no-store']);
    expect((await response.json()).error.code).toBe('no-prices');
    expect(countCalls('/kraken')).toBe(1);

    sources.setFault('all', null);
    passMinutes(0.1);
    expect((await app.coin('bitcoin')).usd).toBe('64039');
  });

  it('keeps the last prices with their own time through an outage', async () => {
    const { app, sources } = await createWarmWorld();
    sources.setFault('all', 502);
    await app.runMinutes(70);
    expect(await app.api('market')).toMatchObject({ asOf: START, rates: { EUR: '0.8' } });
    expect(await app.coin('bitcoin')).toMatchObject({ usd: '64039', at: START });
  });

  it.each([0, null, -5])('keeps the last price of a coin that comes as %s', async (usd) => {
    const { app, sources } = await createWarmWorld();
    sources.setPrice('solana', usd);
    await app.runMinutes(5);
    expect(await app.coin('solana')).toMatchObject({ usd: '82.56', at: START });
    expect((await app.coin('bitcoin')).at).toBe(minute(5));
  });

  it('drops no coin when the list of top coins comes short', async () => {
    const { app, sources } = await createWarmWorld({ SATCHEL_COINGECKO_KEY: 'demo' });
    const row = { id: 'solana', symbol: 'sol', name: 'Solana 2', market_cap_rank: 7, current_price: 80 };
    sources.setFault('coingecko', { body: [{ ...row, last_updated: minute(10) }] });
    await app.runMinutes(10);
    const names = (await app.api('market')).coins.map(({ name }: { name: string }) => name);
    expect(names).toEqual(['Bitcoin', 'Ethereum', 'Tether', 'Solana 2', 'Dogecoin', 'Shiba Inu', 'Uniswap']);
  });

  it('lets no price from the future win', async () => {
    const { app, sources } = await createWarmWorld();
    sources.setFault('defillama', llamaSays(70000, minute(600)));
    await app.runMinutes(5);
    expect(await app.coin('bitcoin')).toMatchObject({ usd: '64039', at: minute(5) });
  });

  it("passes over a Kraken price that looks like another coin's", async () => {
    const { app, sources } = await createWarmWorld();
    sources.setFault('kraken', krakenSays('0.12'));
    await app.runMinutes(1);
    expect(await app.coin('bitcoin')).toMatchObject({ usd: '64039', at: START });
  });

  it('follows a real crash once a second source confirms it', async () => {
    const { app, sources } = await createWarmWorld();
    sources.setPrice('bitcoin', 9000);
    await app.runMinutes(5);
    expect((await app.coin('bitcoin')).usd).toBe('9000');
  });

  it('retries an hourly source after 1, 2 and then every 4 minutes, and logs the failure once', async () => {
    const { sources, startApp, countCalls } = await createWorld();
    sources.setFault('frankfurter', 500);
    const app = await startApp();
    await app.refresh();
    await app.runMinutes(11);
    expect(countCalls('/frankfurter')).toBe([0, 1, 3, 7, 11].length);
    sources.setFault('frankfurter', null);
    await app.runMinutes(4);
    expect((await app.api('market')).rates.EUR).toBe('0.8');
    expect(app.logs).toEqual(['frankfurter failed: HTTP 500', 'frankfurter works again']);
  });

  it('asks CoinGecko every five minutes while DefiLlama is down', async () => {
    const { app, sources, countCalls } = await createWarmWorld();
    sources.setFault('defillama', 500);
    await app.runMinutes(16);
    expect(countCalls('/coins/markets')).toBe([0, 6, 11, 16].length);
  });
});

describe('restarts and other instances', () => {
  it('serves the stored prices without calling a source', async () => {
    const { sources, startApp, passMinutes } = await createWarmWorld();
    sources.setFault('all', 'hang');
    sources.calls.length = 0;
    passMinutes(600);
    expect(await (await startApp()).coin('bitcoin')).toMatchObject({ usd: '64039', at: START });
    expect(sources.calls).toEqual([]);
  });

  it('shares one snapshot and one schedule', async () => {
    const { app, sources, startApp, countCalls } = await createWarmWorld();
    const other = await startApp();
    await other.api('market');
    sources.setPrice('bitcoin', 65000);
    await app.runMinutes(1);
    expect((await other.coin('bitcoin')).usd).toBe('65000');
    await other.refresh();
    expect(countCalls('/kraken')).toBe(2);
  });

  it('honours Retry-After across a restart', async () => {
    const { app, sources, startApp, countCalls } = await createWarmWorld();
    sources.setFault('kraken', { status: 429, headers: { 'retry-after': '600' } });
    await app.runMinutes(1);
    sources.setFault('kraken', null);
    const restarted = await startApp();
    await restarted.runMinutes(9);
    expect(countCalls('/kraken')).toBe(2);
    await restarted.runMinutes(1);
    expect(countCalls('/kraken')).toBe(3);
  });

  it('goes on refreshing after the clock is set back', async () => {
    const { app, sources, passMinutes } = await createWarmWorld();
    passMinutes(-600);
    sources.setPrice('bitcoin', 65000);
    await app.runMinutes(1);
    expect(await app.coin('bitcoin')).toMatchObject({ usd: '65000', at: minute(-599) });
  });

  it.each([
    { story: 'holds damaged values', get: async () => ({ data: 7 }), says: 'it is damaged' },
    { story: 'is out of order', get: () => Promise.reject(new Error('disk gone')), says: 'disk gone' },
  ])('serves prices from memory when the store $story', async ({ get, says }) => {
    const store = {
      documents: { get, set: () => Promise.reject(new Error('disk full')) },
      close: async () => undefined,
    };
    const app = await (await createWorld()).startApp({}, { store });
    expect((await app.coin('bitcoin')).usd).toBe('64039');
    expect(app.logs).toContain(`Could not read feed.kraken.v1: ${says}`);
    expect(app.logs).toContain('Could not save feed.kraken.v1: disk full');
  });
});
