import { KRAKEN_PAIRS } from '@server/market/sources/kraken-pairs';
import type { Readings } from '@server/market/sources/reading';
import { createSources } from '@server/market/sources/sources';
import { listen } from '@server/testing/world';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { dataFile } from './data-folder';

/** Later than every recording. */
const NOW = Date.UTC(2030, 0, 1);
const PLAIN_DECIMAL = /^\d+(\.\d+)?$/;

const bytes = (name: string) => readFileSync(dataFile(`prices/recordings/${name}.json`), 'utf8');
const recorded = (name: string) => JSON.parse(bytes(name));
const pricesOf = (readings: Readings) => Object.fromEntries([...readings].map(([id, { usd }]) => [id, usd]));

/** The real adapters, whose every request is answered with `body` over HTTP. */
async function answering(body: string, status = 200, headers = {}) {
  const sourcesUrl = await listen((_, response) => response.writeHead(status, headers).end(body));
  return createSources({ sourcesUrl }, { now: () => NOW });
}
const replaying = (name: string) => answering(bytes(name));

describe('CoinGecko', () => {
  it.each(['top250-2026', 'top20-2026-later', 'top100-2024', 'top250-2022', 'stablecoins'])(
    'reads every row of the page %s, with its own price and time',
    async (page) => {
      const name = `coingecko/markets-usd-${page}`;
      const { coins, readings } = await (await replaying(name)).coingecko.topCoins();
      expect(coins).toHaveLength(recorded(name).length);
      for (const row of recorded(name)) {
        const { usd, at } = readings.get(row.id) ?? {};
        expect(usd).toMatch(PLAIN_DECIMAL);
        expect([row.id, Number(usd), at]).toEqual([row.id, row.current_price, Date.parse(row.last_updated)]);
        expect(coins.find(({ id }) => id === row.id)?.rank).toBe(row.market_cap_rank);
      }
      const ranks = coins.flatMap(({ rank }) => rank ?? []);
      expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
    },
  );

  it('keeps tiny prices, shared tickers and a stale row as they are', async () => {
    const { coins, readings } = await (await replaying('coingecko/markets-usd-top250-2026')).coingecko.topCoins();
    expect(pricesOf(readings)).toMatchObject({ bitcoin: '64039', 'shiba-inu': '0.00000446' });
    expect(coins.filter(({ symbol }) => symbol === 'USDF')).toHaveLength(2);
    expect(readings.get('peanut-2-2')?.change24h).toBeNull();
    expect(readings.get('peanut-2-2')?.at).toBeLessThan(Date.UTC(2026, 6, 2));
  });

  it('finds nothing past the last page', async () => {
    const { coingecko } = await replaying('coingecko/markets-past-last-page');
    expect(await coingecko.topCoins()).toEqual({ coins: [], readings: new Map() });
  });

  it.each(['2024', '2025'])('lists every coin of %s but two whose ids have a space or brackets', async (year) => {
    const name = `coingecko/coins-list-${year}`;
    const ids = new Set((await (await replaying(name)).coingecko.allCoins()).map(({ id }) => id));
    const listed: string[] = recorded(name).map(({ id }: { id: string }) => id);
    expect(listed.filter((id) => !ids.has(id))).toEqual(['1move token', 'boringdao-[old]']);
  });

  it('reads a search', async () => {
    const coins = await (await replaying('coingecko/search-bitcoin')).coingecko.search('bitcoin');
    expect(coins).toHaveLength(25);
    expect(coins[0]).toEqual({ id: 'bitcoin', symbol: 'BTC', name: 'Bitcoin', rank: 1 });
  });

  // These were recorded without `include_last_updated_at`, which the adapter always sends.
  describe.each([
    { file: '24h-change', prices: { bitcoin: '64154', ethereum: '1797.92', solana: '77.95' } },
    { file: 'two-coins', prices: { ethereum: '3260.19', solana: '141.13' } },
    { file: 'ids-dropped', prices: { bitcoin: '49357' } },
    { file: 'unknown-currency', prices: {} },
  ])('simple prices: $file', ({ file, prices }) => {
    const name = `coingecko/simple-price-${file}`;
    const ids = ['bitcoin', 'ethereum', 'solana'];

    it('takes no price that comes without a time', async () => {
      expect(await (await replaying(name)).coingecko.prices(ids)).toEqual(new Map());
    });

    it('reads them once a time is added', async () => {
      const body = recorded(name);
      for (const id of Object.keys(body)) body[id].last_updated_at = 1_700_000_000;
      const readings = await (await answering(JSON.stringify(body))).coingecko.prices(ids);
      expect(pricesOf(readings)).toEqual(prices);
      for (const [id, { change24h }] of readings) expect(change24h).toBe(body[id].usd_24h_change ?? null);
    });
  });
});

describe('DefiLlama', () => {
  it.each([
    { file: 'current-btc-eth', prices: { bitcoin: '60580.28121336298', ethereum: '1631.5124365600311' } },
    { file: 'current-three-coins', prices: { chainlink: '17.22', dai: '0.99972', arbitrum: '0.415488' } },
    { file: 'current-unknown-coin', prices: {} },
  ])('reads $file', async ({ file, prices }) => {
    const name = `defillama/${file}`;
    const readings = await (await replaying(name)).defillama.prices([...Object.keys(prices), 'no-such-coin']);
    expect(pricesOf(readings)).toEqual(prices);
    for (const [id, { at }] of readings) expect(at / 1000).toBe(recorded(name).coins[`coingecko:${id}`].timestamp);
  });
});

describe('Kraken', () => {
  const readTicker = async () => (await replaying('kraken/ticker-all-assetversion1')).kraken.prices();

  it('reads the last trade of every mapped pair, and of no other', async () => {
    const prices = pricesOf(await readTicker());
    expect(Object.keys(prices)).toEqual([...KRAKEN_PAIRS.keys()]);
    expect(prices).toMatchObject({ bitcoin: '60520', 'shiba-inu': '0.000004394' });
  });

  it("maps each id to a pair with that coin's ticker, and near its price of two weeks later", async () => {
    const rows: { id: string; symbol: string; current_price: number }[] = recorded('coingecko/markets-usd-top250-2026');
    for (const [id, { usd }] of await readTicker()) {
      const row = rows.find((row) => row.id === id);
      expect(KRAKEN_PAIRS.get(id)).toBe(`${row?.symbol.toUpperCase()}/USD`);
      expect(Math.abs(Number(usd) / Number(row?.current_price) - 1), id).toBeLessThan(0.3);
    }
  });

  it('takes nothing from legacy pair names', async () => {
    expect(await (await replaying('kraken/ticker-legacy-names')).kraken.prices()).toEqual(new Map());
  });

  it('reports an error that comes inside a 200', async () => {
    const { kraken } = await replaying('kraken/error-invalid-arguments');
    await expect(kraken.prices()).rejects.toThrow('EGeneral:Invalid arguments');
  });
});

describe('Frankfurter', () => {
  it("derives the dollar rates that Frankfurter itself gave for that day, to the latter's five digits", async () => {
    const { date, rates } = await (await replaying('frankfurter/v1-latest-eur')).frankfurter.rates();
    const published = recorded('frankfurter/v1-latest-usd');
    expect(date).toBe(published.date);
    expect(Object.keys(rates).sort()).toEqual([...Object.keys(published.rates), 'USD'].sort());
    for (const [code, rate] of Object.entries<number>(published.rates)) {
      expect(Number(rates[code]) / rate, code).toBeCloseTo(1, 4);
    }
  });

  it('reads a past day', async () => {
    const { date, rates } = await (await replaying('frankfurter/v1-2025-06-13-eur')).frankfurter.rates();
    expect(date).toBe('2025-06-13');
    expect(Number(rates['EUR'])).toBeCloseTo(1 / 1.1512, 10);
  });

  it('refuses rates in another base', async () => {
    const { frankfurter } = await replaying('frankfurter/v1-latest-usd');
    await expect(frankfurter.rates()).rejects.toThrow('unexpected shape');
  });
});

describe.each([
  { name: 'coingecko/error-429', status: 429, reason: "You've exceeded the Rate Limit", retryAfter: 119 },
  { name: 'coingecko/error-401-bad-key', status: 401, reason: 'API Key Missing' },
  { name: 'coingecko/error-401-range-10012', status: 401, reason: 'Your request exceeds the allowed time range' },
  { name: 'coingecko/error-422-missing-param', status: 422, reason: 'Missing parameter vs_currency' },
  { name: 'frankfurter/error-404', status: 404, reason: 'not found' },
])('the error body $name', ({ name, status, reason, retryAfter }) => {
  it('fails every kind of request with its reason', async () => {
    const headers = retryAfter ? { 'retry-after': retryAfter } : {};
    const { coingecko, frankfurter } = await answering(bytes(name), status, headers);
    const requests = name.startsWith('coingecko')
      ? [coingecko.topCoins(), coingecko.prices(['bitcoin']), coingecko.search('bitcoin'), coingecko.allCoins()]
      : [frankfurter.rates()];
    const failure = {
      message: expect.stringContaining(`HTTP ${status}: ${reason}`),
      waitMs: retryAfter && retryAfter * 1000,
    };
    await Promise.all(requests.map((request) => expect(request).rejects.toMatchObject(failure)));
  });

  it('is not taken for an answer when it comes with a 200', async () => {
    const { coingecko, defillama, kraken, frankfurter } = await replaying(name);
    const requests = [
      coingecko.topCoins(),
      coingecko.prices(['bitcoin']),
      coingecko.search('bitcoin'),
      defillama.prices(['bitcoin']),
      kraken.prices(),
      frankfurter.rates(),
    ];
    await Promise.all(requests.map((request) => expect(request).rejects.toThrow('unexpected shape')));
  });
});
