import { dailyAnswerSchema } from '@core/history/api';
import { Decimal } from '@core/money/decimal';
import { COINBASE_PRODUCTS } from '@server/market/sources/coinbase';
import { dateOf, dayNumberOf, type DailyPoint } from '@server/market/sources/past-prices';
import { createSources } from '@server/market/sources/sources';
import { createWorld, listen } from '@server/testing/world';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { dataFile } from './data-folder';

const text = (path: string) => readFileSync(dataFile(`prices/${path}`), 'utf8');
const recorded = (name: string) => JSON.parse(text(`recordings/${name}.json`));
const table = (name: string) =>
  text(`series/${name}.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
const asNumbers = (points: string[][]) => points.map(([date, figure]) => [date, Number(figure)]);
const closesOf = (id: string) => asNumbers(table(`${id}-usd`).slice(1));

/** The whole server on the replay, the day after the series end. */
async function startOnReplay(faults = {}) {
  const { startReplay } = await import(dataFile('prices/replay.mjs'));
  const replay = await startReplay();
  onTestFinished(() => void replay.server.close().closeAllConnections());
  Object.assign(replay.faults, faults);
  const world = await createWorld();
  vi.setSystemTime(Date.UTC(2026, 6, 21, 15));
  const app = await world.startApp({ SATCHEL_SOURCES_URL: replay.url });

  /** Asks again while the answer is incomplete, as callers do. */
  return async (route: string) => {
    for (let tries = 1; ; tries++) {
      const answer = dailyAnswerSchema.parse(await app.api(route));
      if (answer.complete || tries === 5) return answer;
      world.passMinutes(1);
    }
  };
}

describe('the history route', () => {
  it.each(['bitcoin', 'cardano', 'dogecoin', 'ethereum', 'litecoin', 'ripple', 'solana'])(
    'gives every close of %s on its own day',
    async (id) => {
      const { points, complete } = await (await startOnReplay())(`history/${id}?range=all`);
      expect([asNumbers(points), complete]).toEqual([closesOf(id), true]);
    },
  );

  it.each([
    { faults: { defillama: 500 }, since: '2015-07-20', complete: true },
    { faults: { defillama: 'hang' }, since: '2015-07-20', complete: true },
    { faults: { defillama: 429, coinbase: 'html' }, since: '2025-07-21', complete: false },
  ])('gives the same closes since $since with faults $faults', async ({ faults, since, complete }) => {
    const answer = await (await startOnReplay(faults))('history/bitcoin?range=all');
    expect(asNumbers(answer.points)).toEqual(closesOf('bitcoin').filter(([date]) => date >= since));
    expect(answer).toMatchObject({ complete, provisional: true });
  });
});

describe('the rates route', () => {
  it.each(['EUR', 'GBP', 'JPY', 'CHF', 'CAD', 'AUD'])('gives every published rate of %s', async (currency) => {
    const [header, ...rows] = table('ecb-eur');
    const { points, complete } = await (await startOnReplay())(`rates/${currency}`);
    expect([points.map(([date]) => date), complete]).toEqual([rows.map(([date]) => date), true]);
    const errors = rows.map((row, index) => {
      const perEuro = currency === 'EUR' ? 1 : Number(row[header.indexOf(currency)]);
      return Math.abs((Number(points[index][1]) * Number(row[1])) / perEuro - 1);
    });
    expect(Math.max(...errors)).toBeLessThan(1e-11);
  });

  it("makes 1,000 USD 868.66 EUR at Friday's rate, and has none for the weekend", async () => {
    const { points } = await (await startOnReplay())('rates/EUR?from=2025-06-13');
    expect([new Decimal(points[0][1]).times(1000).toFixed(2), points[1][0]]).toEqual(['868.66', '2025-06-16']);
  });
});

describe('recorded answers', () => {
  const ANY_DAY = { from: 0, to: dayNumberOf(Date.UTC(2029, 0, 1)) };
  const dated = (points: DailyPoint[]) => points.map(([day, usd]) => [dateOf(day), Number(usd)]);

  async function replaying(name: string, status = 200) {
    const sourcesUrl = await listen((_, response) => response.writeHead(status).end(text(`recordings/${name}.json`)));
    return createSources({ sourcesUrl }, { now: () => Date.UTC(2030, 0, 1) });
  }

  it("CoinGecko's midnight points agree with another source's close of the day before", async () => {
    const name = 'coingecko/market-chart-bitcoin-365d';
    const closes = dated(await (await replaying(name)).coingecko.closes('bitcoin', ANY_DAY));
    expect(closes[0]).toEqual(['2021-01-29', recorded(name).prices[0][1]]);
    expect(closes.length).toBeGreaterThanOrEqual(365);
    const others = new Map(closesOf('bitcoin') as [string, number][]);
    const gaps = closes.map(([date, usd]) => Math.abs(usd / others.get(date) - 1)).sort((a, b) => a - b);
    // A day's shift would make this about 2.5%.
    expect(gaps[Math.floor(gaps.length / 2)]).toBeLessThan(0.005);
  });

  it("CoinGecko's five-minute chart is read whole, and holds one close", async () => {
    const name = 'coingecko/market-chart-bitcoin-1d';
    const { coingecko } = await replaying(name);
    expect((await coingecko.chart('bitcoin', 1)).map(([ms, usd]) => [ms, Number(usd)])).toEqual(recorded(name).prices);
    expect(dated(await coingecko.closes('bitcoin', ANY_DAY)).map(([date]) => date)).toEqual(['2024-01-14']);
  });

  it("CoinGecko's refusal to go further back is no empty history", async () => {
    const { coingecko } = await replaying('coingecko/error-401-range-10012', 401);
    await expect(coingecko.closes('bitcoin', ANY_DAY)).rejects.toThrow('HTTP 401');
  });

  it("a Coinbase candle's close belongs to the day it opened on", async () => {
    const closes = dated(await (await replaying('coinbase/candles-btc-usd-1d')).coinbase.closes('bitcoin', ANY_DAY));
    expect(closes).toHaveLength(10);
    expect(closes.slice(-2)).toEqual([
      ['2026-08-09', 64848.69],
      ['2026-08-10', 63911.88],
    ]);
  });

  it("every Coinbase product is listed there, under the coin's own ticker", () => {
    const symbols = new Map(recorded('coingecko/coins-list-2025').map(({ id, symbol }) => [id, symbol.toUpperCase()]));
    // XRP was suspended when the list was recorded.
    const listed = ['XRP-USD', ...recorded('coinbase/products').map(({ id }) => id)];
    for (const [id, product] of COINBASE_PRODUCTS) {
      expect([product, listed.includes(product)]).toEqual([`${symbols.get(id)}-USD`, true]);
    }
  });

  it("DefiLlama's empty answer means an unknown coin", async () => {
    const { defillama } = await replaying('defillama/current-unknown-coin');
    expect([await defillama.firstDay('heron'), await defillama.closes('heron', ANY_DAY)]).toEqual([null, []]);
  });
});
