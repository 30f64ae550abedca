import { HOSTILE, OBEYED } from '@core/testing/fuzz';
import type { RequestListener, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { examineSources } from './market/doctor';
import { createSources } from './market/sources/sources';
import { createAlertWorld, notificationOf } from './testing/alert-world';
import { createWorld, listen, START } from './testing/world';

const BOMB = gzipSync(Buffer.alloc(50_000_000, ' '), { level: 1 });
const GZIP = { 'content-encoding': 'gzip' };
/** With every source flooding at once, a busy machine can reach the limit of time before that of size. */
const TOO_MUCH = /over 10 MB|no answer within \d+ s/;

function flood(response: ServerResponse) {
  const chunk = Buffer.alloc(1_000_000, ' ');
  new Readable({
    read() {
      this.push(chunk);
    },
  }).pipe(response);
}

function drip(response: ServerResponse) {
  const timer = setInterval(() => response.write(' '), 200);
  response.on('close', () => clearInterval(timer));
}

it.each<[string, (response: ServerResponse) => unknown, string | RegExp]>([
  ['drops the connection', (response) => response.destroy(), 'no connection'],
  ['answers 503', (response) => response.writeHead(503).end(), 'HTTP 503'],
  ['sends a byte now and then for ever', drip, 'no answer within 5 s'],
  ['sends without end', flood, TOO_MUCH],
  ['sends a compressed bomb', (response) => response.writeHead(200, GZIP).end(BOMB), TOO_MUCH],
  ['sends broken compression', (response) => response.writeHead(200, GZIP).end('{}'), 'no connection'],
  ['cuts its JSON short', (response) => response.end('{"coins":{"a'), 'not JSON'],
  ['sends JSON of another shape', (response) => response.end('"sorry"'), 'unexpected shape'],
  ['nests without end', (response) => response.end('['.repeat(1e6)), 'nested more than 32 deep'],
  ['sends a huge list of nothing', (response) => response.end(`[${'0,'.repeat(300_000)}0]`), 'over 300,000 values'],
])('says what it lacks while every source %s, and recovers', async (_, misbehave, cause) => {
  const world = await createWorld();
  let isFaulty = false;
  const relay: RequestListener = async ({ url }, response) => {
    if (isFaulty) return misbehave(response);
    const reply = await fetch(world.sources.url + url).catch(() => new Response(null, { status: 502 }));
    return response.writeHead(reply.status).end(await reply.text());
  };
  const sourcesUrl = await listen(relay);
  const app = await world.startApp({ SATCHEL_SOURCES_URL: sourcesUrl });
  await app.refresh();
  const routes = [
    'quotes?ids=unicorn-token',
    'coins?q=unicorn',
    'history/bitcoin?range=all',
    'history/bitcoin?range=1w',
    'rates/EUR',
  ];
  const askAll = () =>
    Promise.all(
      routes.map(async (route) => {
        const response = await app.get(`/api/v1/${route}`);
        const { complete, unchecked } = await response.json();
        const isCached = response.headers.get('cache-control')?.startsWith('public');
        return { route, status: response.status, isWhole: complete ?? unchecked?.length === 0, isCached };
      }),
    );

  isFaulty = true;
  world.passMinutes(90);
  // The doctor would wait for five slow calls in a row, so it gets a test of its own below.
  const examining = misbehave === drip ? [] : examineSources(createSources({ sourcesUrl }));
  const [answers, findings] = await Promise.all([askAll(), examining, app.refresh()]);
  expect(answers).toEqual(routes.map((route) => ({ route, status: 200, isWhole: false, isCached: false })));
  expect(await app.coin('bitcoin')).toMatchObject({ usd: '64039', at: START });
  expect(await app.api('health')).toMatchObject({
    status: 'stale',
    sources: { kraken: { error: expect.stringMatching(cause) } },
  });
  expect(findings.filter(({ works, detail }) => works || !detail.match(cause))).toEqual([]);

  isFaulty = false;
  world.sources.setPrice('bitcoin', 65_000);
  await app.catchUp();
  await app.runMinutes(5);
  expect(await app.coin('bitcoin')).toMatchObject({ usd: '65000' });
  const wholeness = async () => (world.passMinutes(1), (await askAll()).map(({ isWhole }) => isWhole));
  await expect.poll(wholeness, { timeout: 15_000 }).not.toContain(false);
});

it('has the doctor name the sources that hang, and pass the others', async () => {
  const { sources } = await createWorld();
  for (const source of ['kraken', 'coinbase'] as const) sources.setFault(source, 'hang');
  const findings = await examineSources(createSources({ sourcesUrl: sources.url }));
  expect(findings.filter(({ works }) => !works)).toMatchObject([
    { source: 'kraken', detail: 'no answer within 5 s' },
    { source: 'coinbase', detail: 'no answer within 5 s' },
  ]);
});

it.each([-1e15, 4e9])('does not take %d for the time of a first price', async (timestamp) => {
  const sourcesUrl = await listen((_, response) =>
    response.end(`{"coins":{"coingecko:bitcoin":{"timestamp":${timestamp}}}}`),
  );
  await expect(createSources({ sourcesUrl }).defillama.firstDay('bitcoin')).rejects.toThrow('impossible time');
});

it('keeps the names and errors that sources send as plain text in answers, notifications and the log', async () => {
  const { app, sources, device, push } = await createAlertWorld();
  const name = HOSTILE.toReversed().join('');
  sources.addCoin({ id: 'odd', symbol: name, name, rank: 9, usd: 2, change: 0 });
  await app.runMinutes(61);
  await device.put({ coin: 'odd', threshold: '1' });
  await app.runMinutes(1);
  sources.setFault('all', { status: 500, body: { message: name } });
  await app.runMinutes(1);

  const [coin, health] = [await app.coin('odd'), await app.api('health')];
  const texts = [
    coin.name,
    coin.symbol,
    notificationOf(push.messages[0]).title,
    health.sources.kraken.error,
    app.logs[0],
  ];
  for (const text of texts) {
    expect(text).toMatch(/gnp\.exe one/i);
    expect(text).not.toMatch(OBEYED);
  }
});
