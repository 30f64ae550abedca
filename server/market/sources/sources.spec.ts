import { describe, expect, it } from 'vitest';
import { listen } from '../../testing/world';
import { batchesOf } from './defillama';
import { toReading } from './reading';
import { createSources } from './sources';

const NOW = Date.parse('2030-01-01T12:00:00Z');
const SECONDS = NOW / 1000;

/** Adapters whose every call is answered by `answer`. Undefined is a 404. */
async function sourcesAnswering(answer: (url: string) => unknown, coingeckoKey?: string) {
  const keysSent: Record<string, unknown> = {};
  const sourcesUrl = await listen(({ url = '', headers }, response) => {
    keysSent[url.split('/')[1] ?? ''] = headers['x-cg-demo-api-key'];
    const body = answer(url);
    response.writeHead(body === undefined ? 404 : 200).end(JSON.stringify(body));
  });
  return { ...createSources({ sourcesUrl, coingeckoKey }, { now: () => NOW }), keysSent };
}

describe('a reading', () => {
  it.each([
    [2.74e-6, '0.00000274'],
    [1.5e-18, '0.0000000000000000015'],
    ['60520.10000', '60520.1'],
  ])('writes %s as %s', (usd, plain) => {
    expect(toReading({ usd, at: NOW }, NOW)).toEqual({ usd: plain, at: NOW, change24h: null });
  });

  it.each([0, '0.000', -1, null, undefined, 'NaN', '0x10', 1e300, true])('refuses the price %s', (usd) => {
    expect(toReading({ usd, at: NOW }, NOW)).toBeUndefined();
  });

  it.each([NaN, 0, SECONDS, NOW + 61_000, NOW * 1000])('refuses the time %s', (at) => {
    expect(toReading({ usd: 1, at }, NOW)).toBeUndefined();
  });

  it('takes a clock that is slightly ahead as now, and drops an impossible change', () => {
    expect(toReading({ usd: 1, at: NOW + 9_000, change24h: -250 }, NOW)).toEqual({
      usd: '1',
      at: NOW,
      change24h: null,
    });
  });
});

describe('DefiLlama', () => {
  it('keeps good prices beside distressed, doubted and unasked ones, also with no changes to be had', async () => {
    const coins = {
      'coingecko:good': { price: 2, timestamp: SECONDS - 300 },
      'coingecko:distressed': { price: 0, timestamp: SECONDS },
      'coingecko:doubted': { price: 3, timestamp: SECONDS, confidence: 0.1 },
      'coingecko:unasked': { price: 4, timestamp: SECONDS },
    };
    const { defillama } = await sourcesAnswering((url) => (url.includes('/current/') ? { coins } : undefined));
    const readings = await defillama.prices(['good', 'distressed', 'doubted', 'unknown']);
    expect([...readings]).toEqual([['good', { usd: '2', at: NOW - 300_000, change24h: null }]]);
  });

  it('splits ids by count and by length', () => {
    const sizes = (count: number, id: string) => batchesOf(Array(count).fill(id)).map(({ length }) => length);
    expect(sizes(250, 'abc')).toEqual([150, 100]);
    expect(sizes(50, 'a'.repeat(89))).toEqual([40, 10]);
  });
});

describe('CoinGecko', () => {
  it('sorts by rank, skips a broken row, and keeps a coin that has no price', async () => {
    const row = { symbol: 'abc', name: 'A\u202e coin', current_price: 5, last_updated: '2030-01-01T11:00:00Z' };
    const { coingecko } = await sourcesAnswering(() => [
      { ...row, id: 'unranked', market_cap_rank: null },
      { ...row, id: 'second', market_cap_rank: 2, current_price: null },
      { ...row, id: 'not an id', market_cap_rank: 3 },
      { ...row, id: 'first', market_cap_rank: 1 },
    ]);
    const { coins, readings } = await coingecko.topCoins();
    expect(coins.map(({ id }) => id)).toEqual(['first', 'second', 'unranked']);
    expect(coins[0]).toEqual({ id: 'first', symbol: 'ABC', name: 'A coin', rank: 1 });
    expect([...readings.keys()]).toEqual(['unranked', 'first']);
  });

  const status = { error_code: 429, error_message: 'Slow down' };
  it.each([{ status }, { error: { status } }])('does not take %j inside a 200 for "no price"', async (body) => {
    const { coingecko } = await sourcesAnswering(() => body);
    await expect(coingecko.prices(['bitcoin'])).rejects.toThrow('unexpected shape');
  });

  it('is the only source that is sent the key', async () => {
    const { coingecko, defillama, keysSent } = await sourcesAnswering(() => ({ coins: {} }), 'secret');
    await Promise.all([coingecko.prices(['bitcoin']), defillama.prices(['bitcoin'])]);
    expect(keysSent).toStrictEqual({ coingecko: 'secret', defillama: undefined });
  });
});

describe('Kraken', () => {
  it('asks for all pairs when one is delisted, and reads only mapped pairs that still trade', async () => {
    const result = {
      'BTC/USD': { c: ['60000.0', '1'], t: [5, 9] },
      'ETH/USD': { c: ['1500.0', '1'], t: [0, 0] },
      'SOL/USD': { c: ['0.00', '0'], t: [5, 9] },
      'LIT/USD': { c: ['0.11', '1'], t: [5, 9] },
    };
    const { kraken } = await sourcesAnswering((url) =>
      url.includes('pair=') ? { error: ['EQuery:Unknown asset pair'] } : { error: [], result },
    );
    expect([...(await kraken.prices())]).toEqual([['bitcoin', { usd: '60000', at: NOW, change24h: null }]]);
  });

  it('hears a rate limit inside a 200', async () => {
    const { kraken } = await sourcesAnswering(() => ({ error: ['EAPI:Rate limit exceeded'] }));
    await expect(kraken.prices()).rejects.toMatchObject({ message: 'EAPI:Rate limit exceeded', waitMs: 0 });
  });
});

describe('Frankfurter', () => {
  it('turns rates per euro into rates per dollar, and skips bad ones', async () => {
    const rates = { USD: 1.6, GBP: 0.8, JPY: 0, CHF: 'n/a' };
    const { frankfurter } = await sourcesAnswering(() => ({ base: 'EUR', date: '2029-12-31', rates }));
    expect(await frankfurter.rates()).toEqual({ date: '2029-12-31', rates: { USD: '1', EUR: '0.625', GBP: '0.5' } });
  });

  it('refuses an answer with no dollar rate', async () => {
    const { frankfurter } = await sourcesAnswering(() => ({ base: 'EUR', date: '2029-12-31', rates: { GBP: 0.8 } }));
    await expect(frankfurter.rates()).rejects.toThrow('unexpected shape');
  });
});
