import { dailyAnswerSchema, recentAnswerSchema } from '@core/history/api';
import { apiErrorSchema, coinSearchSchema, healthSchema, marketSchema, quotesSchema } from '@core/market/api';
import { damagedBytes, damagedText, fuzzing, jsonDamage, OBEYED, oddText } from '@core/testing/fuzz';
import * as fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { createApp } from './app';
import { examineSources } from './market/doctor';
import { createSources } from './market/sources/sources';
import { readSettings } from './settings';
import { openSqliteStore } from './store/sqlite-store';
import { createAlertWorld, RULE } from './testing/alert-world';
import { vaultAt } from './testing/vault-client';
import { createWorld, listen, START, temporaryFolder } from './testing/world';

interface Call {
  method: string;
  path: string;
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

/** Not `fetch`, which would tidy the path. */
async function send(url: string, { method, path, body = '', headers }: Call) {
  const options = { method, path, headers: { ...headers, 'content-length': Buffer.byteLength(body) } };
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url, options, resolve).on('error', reject).end(body),
  );
  return { status: response.statusCode ?? 0, body: await text(response) };
}

const escaped = (word: string) => Buffer.from(word).toString('hex').replace(/../g, '%$&');
const oddWord = fc.oneof(oddText.map(escaped), fc.constantFrom('%', '%ff', '..', '/', 'a&a', '[]', '#', '%00'));

/** `path` with one segment, name or value replaced or added to, or its query given twice. */
const damagedPath = (path: string) =>
  fc.tuple(fc.noBias(fc.nat()), fc.nat(4), oddWord).map(([place, kind, word]) => {
    const parts = path.split(/([/?&=,])/);
    const at = parts.length - 1 - 2 * (place % Math.min(4, (parts.length - 1) / 2));
    if (kind === 4) return `${path}${path.includes('?') ? `&${path.split('?')[1]}` : `?${word}`}`;
    return parts.with(at, kind === 3 ? parts[at] + word : word).join('');
  });

it('answers any request to any route with a result or a named error, and goes on checking alerts', async () => {
  const { startApp, device, subscription } = await createAlertWorld({ SATCHEL_SYNC_NEW_VAULTS: '1000000' });
  const appDir = temporaryFolder();
  writeFileSync(join(appDir, 'index.html'), 'the page');
  const app = await startApp({}, { appDir });
  const vault = vaultAt(app.url, { id: 'A'.repeat(22), token: device.token });
  await vault.open();
  const [end, alert, log] = [
    await vault.end(),
    'device/alerts/00000000-0000-4000-8000-000000000000',
    `vault/${'A'.repeat(22)}`,
  ];
  // prettier-ignore
  const reads = [
    'market', 'quotes?ids=bitcoin,kestrel', 'coins?q=uni', 'history/bitcoin?range=all&from=2029-12-01',
    'history/bitcoin?range=1d', 'rates/EUR?from=2029-12-01', 'health', 'push/key', 'device/alerts', `${log}/batches?after=0`,
  ];
  const routes: [method: string, path: string, body?: object][] = [
    ...reads.map((path): [string, string] => ['GET', path]),
    ['GET', '/api/ticker/btc-usd'],
    ['GET', '/coin/bitcoin'],
    // A damaged endpoint must never name another machine, so it is left whole. services.spec.ts has the odd ones.
    ['PUT', 'device', { subscription: { keys: subscription.keys }, locale: 'de-DE' }],
    ['PUT', alert, { ...RULE, threshold: '1', firedAt: START }],
    ['PUT', alert, { ...RULE, kind: 'move', threshold: '1', currency: 'ETH' }],
    ['PUT', 'device/summary', { time: '08:00', timeZone: 'Europe/Berlin' }],
    ['POST', 'device/test'],
    ['PUT', log],
    ['POST', `${log}/batches`, { ...end, batch: 'AAAA' }],
    ['POST', `${log}/trim`, { ...end, first: 0 }],
    ...[alert, 'device/summary', 'device', `vault/${'B'.repeat(22)}?reason=moved`].map((path): [string, string] => [
      'DELETE',
      path,
    ]),
  ];
  const withEndpoint = (_: string, value: { keys?: unknown } | null) =>
    value?.keys === undefined || Array.isArray(value) ? value : { ...value, endpoint: subscription.endpoint };
  const headers = { authorization: `Bearer ${device.token}` };
  const names = [
    'authorization',
    'origin',
    'accept-encoding',
    'content-encoding',
    'content-type',
    'if-none-match',
    'x-forwarded-for',
  ];

  const callsTo = ([method, route, value]: (typeof routes)[number]): fc.Arbitrary<Call> => {
    const path = route.startsWith('/') ? route : `/api/v1/${route}`;
    const body = JSON.stringify(value, withEndpoint);
    const changes: fc.Arbitrary<Partial<Call>>[] = [
      damagedPath(path).map((path) => ({ path })),
      fc
        .tuple(fc.constantFrom(...names), oddText)
        .map(([name, word]) => ({ headers: { ...headers, [name]: word.replace(/[^ -~]/g, '\xe9') } })),
    ];
    if (value) {
      const shapes = jsonDamage.map((damage) => ({ body: JSON.stringify(damage(value), withEndpoint) }));
      const packed = { headers: { ...headers, 'content-encoding': 'gzip' } };
      changes.push(
        shapes,
        shapes,
        damagedBytes(gzipSync(body)).map((body) => ({ ...packed, body })),
      );
      changes.push(damagedText(JSON.stringify(value)).map((body) => ({ body })));
    }
    return fc.oneof(...changes).map((change) => ({ method, path, body, headers, ...change }));
  };

  const statuses = new Set<number>();
  let count = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(...routes.map(callsTo)), async (call) => {
      const { status, body } = await send(app.url, call);
      statuses.add(status);
      expect(status).toBeLessThan(500);
      if (status >= 400) expect(apiErrorSchema.parse(JSON.parse(body)).error.message).not.toMatch(OBEYED);
      if (++count % 50 === 0) await app.runMinutes(1);
    }),
    fuzzing(5),
  );
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 401, 404]));
  expect(app.logs).toEqual([]);
});

const ANSWERS = {
  market: marketSchema,
  'quotes?ids=bitcoin,unicorn-token': quotesSchema,
  'coins?q=uni': coinSearchSchema,
  'history/bitcoin?range=all': dailyAnswerSchema,
  'history/bitcoin?range=1d': recentAnswerSchema,
  'rates/EUR': dailyAnswerSchema,
  health: healthSchema,
};

it('gives only sound answers and plain names, whatever is wrong inside the replies of the sources', async () => {
  const { sources } = await createWorld();
  const replies = new Map<string, unknown>();
  let damage = (reply: unknown) => reply;
  const sourcesUrl = await listen(async ({ url = '' }, response) => {
    // Short lists, so that the damage also hits what is around them.
    const shorten = (_: string, value: unknown) => (Array.isArray(value) ? value.slice(0, 6) : value);
    if (!replies.has(url)) replies.set(url, JSON.parse(await (await fetch(sources.url + url)).text(), shorten));
    response.end(JSON.stringify(damage(replies.get(url))));
  });
  const settings = readSettings({ SATCHEL_SOURCES_URL: sourcesUrl, SATCHEL_RATE_LIMIT: '0' });
  const store = openSqliteStore(temporaryFolder());
  let app = createApp({ settings, store, log: () => undefined });
  const url = await listen((request, response) => app.handler(request, response));

  await fc.assert(
    fc.asyncProperty(jsonDamage, async (chosen) => {
      damage = chosen;
      const said: string[] = [];
      const stopping = new AbortController();
      const documents = { get: async () => undefined, set: async () => undefined, create: async () => undefined };
      app = createApp({
        settings,
        store: { ...store, documents },
        log: (line) => said.push(line),
        signal: stopping.signal,
      });
      await app.refresh();
      for (const [route, schema] of Object.entries(ANSWERS)) {
        const response = await fetch(`${url}/api/v1/${route}`);
        const body = await response.json();
        if (body.error?.code !== 'no-prices') schema.parse(body);
        for (const { symbol, name } of body.coins ?? []) said.push(symbol, name);
      }
      stopping.abort();
      said.push(...(await examineSources(createSources(settings))).map(({ detail }) => detail));
      expect(
        said.filter((line) => OBEYED.test(line) || /Invalid time|Cannot read|is not a function/.test(line)),
      ).toEqual([]);
    }),
    { ...fuzzing(0.1), endOnFailure: true },
  );
  await store.close();
});
