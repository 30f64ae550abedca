import { expect, it } from 'vitest';
import { createWarmWorld, createWorld, minute, START } from '../testing/world';

const unicorn = { id: 'unicorn-token', symbol: 'UNI', name: 'Unicorn Token', usd: '0.0125', change24h: -12, at: START };

it('prices top coins from the snapshot, with no call', async () => {
  const { app, sources } = await createWarmWorld();
  sources.calls.length = 0;
  expect(await app.api('quotes?ids=solana,%20bitcoin,solana')).toMatchObject({
    coins: [{ usd: '82.56', change24h: -3.2 }, { usd: '64039' }],
    missing: [],
  });
  expect(sources.calls).toEqual([]);
});

it('prices and names any other coin, and lists those with no price', async () => {
  const { app } = await createWarmWorld();
  const response = await app.get('/api/v1/quotes?ids=unicorn-token,kestrel,constructor');
  expect(await response.json()).toMatchObject({ coins: [unicorn], missing: ['kestrel', 'constructor'], unchecked: [] });
  expect(response.headers.get('cache-control')).toBe('public, max-age=0, s-maxage=30');
});

it('shares one look-up among callers, and remembers for two minutes that a coin had no price', async () => {
  const { app, countCalls, passMinutes } = await createWarmWorld();
  const ask = () => app.api('quotes?ids=unicorn-token,kestrel');
  const answers = await Promise.all(Array.from({ length: 30 }, ask));
  expect(answers.map(({ coins }) => coins[0].usd)).toEqual(Array(30).fill('0.0125'));
  passMinutes(1);
  await ask();
  expect(['current/coingecko:unicorn-token', '/simple/price', '/coins/list'].map(countCalls)).toEqual([1, 1, 1]);
  passMinutes(1);
  expect((await ask()).coins[0].at).toBe(minute(2));
});

it("refreshes other people's coins in the same call", async () => {
  const { app, sources, passMinutes } = await createWarmWorld();
  sources.setPrice('heron', 3);
  await app.api('quotes?ids=unicorn-token');
  passMinutes(2);
  await app.api('quotes?ids=heron');
  sources.calls.length = 0;
  expect((await app.api('quotes?ids=unicorn-token')).coins[0].at).toBe(minute(2));
  expect(sources.calls).toEqual([]);
});

it.each([500, 'html', 'hang'] as const)('turns to CoinGecko when DefiLlama gives %s', async (fault) => {
  const { app, sources } = await createWarmWorld();
  sources.setFault('defillama', fault);
  expect((await app.api('quotes?ids=unicorn-token')).coins).toMatchObject([unicorn]);
});

it('prices top and other coins in the very first request', async () => {
  const app = await (await createWorld()).startApp();
  expect((await app.api('quotes?ids=bitcoin,unicorn-token')).coins).toMatchObject([{ usd: '64039' }, unicorn]);
});

it.each([500, 'hang'] as const)('says "unchecked", uncached, when every source gives %s', async (fault) => {
  const { app, sources } = await createWarmWorld();
  sources.setFault('all', fault);
  const response = await app.get('/api/v1/quotes?ids=bitcoin,unicorn-token');
  expect(await response.json()).toMatchObject({
    coins: [{ id: 'bitcoin' }],
    missing: ['unicorn-token'],
    unchecked: ['unicorn-token'],
  });
  expect(response.headers.get('cache-control')).toBe('private, no-store');
});

it('does not remember a failure as "no price"', async () => {
  const { app, sources, passMinutes } = await createWarmWorld();
  sources.setFault('all', 500);
  await app.api('quotes?ids=unicorn-token');
  sources.setFault('all', null);
  passMinutes(0.1);
  expect((await app.api('quotes?ids=unicorn-token')).coins[0].usd).toBe('0.0125');
});

it('keeps the last good price and the name through a restart in an outage', async () => {
  const { app, sources, startApp, passMinutes } = await createWarmWorld();
  await app.api('quotes?ids=unicorn-token');
  sources.setFault('all', 503);
  passMinutes(600);
  expect((await (await startApp()).api('quotes?ids=unicorn-token')).coins).toMatchObject([unicorn]);
});

it('spends a bounded number of calls on made-up ids, and leaves some for real coins and the snapshot', async () => {
  const { app, sources, countCalls } = await createWarmWorld();
  for (let n = 0; n < 100; n++) await app.api(`quotes?ids=made-up-${n}`);
  expect(countCalls('current/coingecko:made-up')).toBe(9);
  expect(countCalls('/simple/price')).toBeLessThanOrEqual(1);
  expect((await app.api('quotes?ids=unicorn-token')).coins).toMatchObject([unicorn]);
  sources.setPrice('bitcoin', 65000);
  await app.runMinutes(1);
  expect((await app.coin('bitcoin')).usd).toBe('65000');
});

it.each([
  ['', 'Give `ids` once'],
  ['ids=a&ids=b', 'Give `ids` once'],
  ['ids=,', '`ids` is empty'],
  ['ids=../search', 'is not a CoinGecko id'],
  ['ids=custom:ab12', 'is not a CoinGecko id'],
  [`ids=${Array.from({ length: 101 }, (_, n) => n).join()}`, 'at most 100 ids'],
])('refuses bad query %# and says why', async (query, reason) => {
  const { sources, startApp } = await createWorld();
  const response = await (await startApp()).get(`/api/v1/quotes?${query}`);
  expect(response.status).toBe(400);
  expect(await response.json()).toEqual({ error: { code: 'invalid-query', message: expect.stringContaining(reason) } });
  expect(sources.calls).toEqual([]);
});
