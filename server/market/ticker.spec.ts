import { expect, it } from 'vitest';
import { createWorld, START } from '../testing/world';

async function askTicker(pair: string) {
  const { sources, startApp } = await createWorld();
  // A day ago they stood at 40,000 and 2,500.
  sources.setPrice('bitcoin', 50_000);
  sources.setChange('bitcoin', 25);
  sources.setPrice('ethereum', 2_000);
  sources.setChange('ethereum', -20);
  sources.setChange('shiba-inu', null);
  return (await startApp()).get(`/api/ticker/${pair}`);
}

it.each([
  { pair: 'btc-usd', base: 'BTC', target: 'USD', price: '50000', change: '10000' },
  { pair: 'BTC-eur', base: 'BTC', target: 'EUR', price: '40000', change: '8000' },
  { pair: 'eth-btc', base: 'ETH', target: 'BTC', price: '0.04', change: '-0.0225' },
  { pair: 'shib-usd', base: 'SHIB', target: 'USD', price: '0.00000446', change: '' },
])('answers $pair in the Cryptonator shape, to pages on any site', async ({ pair, ...ticker }) => {
  const response = await askTicker(pair);
  expect(await response.json()).toEqual({
    ticker: { ...ticker, volume: '' },
    timestamp: Date.parse(START) / 1000,
    success: true,
    error: '',
  });
  expect(response.headers.get('access-control-allow-origin')).toBe('*');
});

it.each(['nope-usd', 'btc-xyz', 'btc', 'btc-usd-eur'])('reports %s as not found, inside a 200', async (pair) => {
  const response = await askTicker(pair);
  expect([response.status, await response.json()]).toEqual([200, { success: false, error: 'Pair not found' }]);
});
