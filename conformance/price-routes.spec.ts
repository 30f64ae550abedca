import { marketSchema, type Quote } from '@core/market/api';
import { Decimal } from '@core/money/decimal';
import { createWorld } from '@server/testing/world';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { dataFile } from './data-folder';

/** The whole server, with the replay of the recordings as its sources. */
async function startOnReplay(faults = {}) {
  const { startReplay } = await import(dataFile('prices/replay.mjs'));
  const replay = await startReplay();
  onTestFinished(() => void replay.server.close().closeAllConnections());
  Object.assign(replay.faults, faults);
  return (await createWorld()).startApp({ SATCHEL_SOURCES_URL: replay.url });
}

it.each([
  { faults: {}, priced: 250 },
  { faults: { coingecko: 429 }, priced: 250 },
  { faults: { defillama: 'hang', kraken: 500 }, priced: 250 },
  { faults: { defillama: 'html', coingecko: 403 }, priced: 30 },
])(
  'values 0.4375 Bitcoin and 10,000,000 Shiba Inu at 28,061.66 USD with faults $faults',
  async ({ faults, priced }) => {
    const { coins } = marketSchema.parse(await (await startOnReplay(faults)).api('market'));
    const value = (id: string, amount: string) =>
      new Decimal(coins.find((coin) => coin.id === id)?.usd ?? 0).times(amount);
    expect(value('bitcoin', '0.4375').plus(value('shiba-inu', '10000000')).toFixed(2)).toBe('28061.66');
    expect(coins.filter(({ usd }) => usd !== null)).toHaveLength(priced);
  },
);

it("never gives a coin the price of Kraken's coin with the same ticker", async () => {
  const app = await startOnReplay({ defillama: 500, coingecko: 500 });
  expect([(await app.coin('lighter')).usd, (await app.coin('united-stables')).usd]).toEqual([null, null]);
});

it('finds and prices coins outside the top 250', async () => {
  const app = await startOnReplay();
  const found: Quote[] = (await app.api('coins?q=btc')).coins;
  expect(found[0]?.id).toBe('bitcoin');
  expect(found.filter(({ symbol }) => symbol === 'BTC').length).toBeGreaterThan(1);
  expect(await app.api('quotes?ids=liquity-usd,no-such-coin')).toMatchObject({
    coins: [{ symbol: 'LUSD', name: 'Liquity USD', usd: expect.stringMatching(/^(1|1\.0\d*|0\.9\d*)$/) }],
    missing: ['no-such-coin'],
    unchecked: [],
  });
});

it.each([
  ['btc-usd', 'ticker-btc-usd'],
  ['nothing-usd', 'error-pair-not-found'],
])("answers /api/ticker/%s with the fields and types of Cryptonator's %s", async (pair, name) => {
  const shapeOf = (json: string) => JSON.parse(json, (_, value) => (typeof value === 'object' ? value : typeof value));
  const answer = await (await (await startOnReplay()).get(`/api/ticker/${pair}`)).text();
  const original = readFileSync(dataFile(`prices/recordings/cryptonator/${name}.json`), 'utf8');
  expect(shapeOf(answer)).toEqual(shapeOf(original));
});
