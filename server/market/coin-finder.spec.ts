import { expect, it } from 'vitest';
import { createWarmWorld, createWorld } from '../testing/world';

it('offers both coins that share a ticker, the better ranked first', async () => {
  const { app } = await createWarmWorld();
  const response = await app.get('/api/v1/coins?q=UNI');
  expect(await response.json()).toEqual({
    coins: [
      { id: 'uniswap', symbol: 'UNI', name: 'Uniswap', rank: 40 },
      { id: 'unicorn-token', symbol: 'UNI', name: 'Unicorn Token', rank: 4812 },
    ],
    complete: true,
  });
  expect(response.headers.get('cache-control')).toBe('public, max-age=0, s-maxage=600');
});

it('makes one call for a word, however many ask and however they write it', async () => {
  const { app, countCalls } = await createWarmWorld();
  await Promise.all(Array.from({ length: 20 }, () => app.api('coins?q=kestrel')));
  expect((await app.api('coins?q=%20Kestrel')).coins).toMatchObject([{ id: 'kestrel' }]);
  expect(['/search', '/coins/list'].map(countCalls)).toEqual([1, 1]);
});

it('still finds every coin once the budget for searches is spent', async () => {
  const { app, countCalls } = await createWarmWorld();
  for (let n = 0; n < 50; n++) await app.api(`coins?q=word${n}`);
  expect(await app.api('coins?q=kst')).toMatchObject({ coins: [{ id: 'kestrel' }], complete: true });
  expect(countCalls('/search')).toBe(3);
});

it.each([403, 'html', 'hang'] as const)('searches the catalogue, uncached, when CoinGecko gives %s', async (fault) => {
  const { sources, startApp } = await createWorld();
  sources.setFault('coingecko', fault);
  const response = await (await startApp()).get('/api/v1/coins?q=ada');
  const { coins, complete } = await response.json();
  expect([coins[0].id, complete]).toEqual(['cardano', false]);
  expect(response.headers.get('cache-control')).toBe('private, no-store');
});

it('searches the stored list after a restart in an outage', async () => {
  const { app, sources, startApp } = await createWarmWorld();
  await app.api('coins?q=uni');
  sources.setFault('all', 500);
  expect(await (await startApp()).api('coins?q=kes')).toMatchObject({ coins: [{ id: 'kestrel' }], complete: true });
});

it('makes no call of any kind while CoinGecko has asked for quiet', async () => {
  const { app, sources, passMinutes, countCalls } = await createWarmWorld();
  sources.setFault('coingecko', { status: 429, headers: { 'retry-after': '119' } });
  await app.api('coins?q=uni');
  sources.setFault('coingecko', null);
  sources.calls.length = 0;
  passMinutes(1.9);
  await Promise.all([app.api('coins?q=kestrel'), app.api('quotes?ids=kestrel')]);
  expect(countCalls('/coingecko/')).toBe(0);
  passMinutes(0.6);
  expect((await app.api('coins?q=kestrel')).coins).toMatchObject([{ id: 'kestrel' }]);
});

it.each(['', 'q=', 'q=%20%0A', `q=${'a'.repeat(81)}`])('refuses the query "%s"', async (query) => {
  const app = await (await createWorld()).startApp();
  expect(await app.api(`coins?${query}`)).toMatchObject({ error: { code: 'invalid-query' } });
});
