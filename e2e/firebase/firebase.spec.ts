import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { SECURITY_HEADERS } from '../../server/http/security-headers';
import { vaultAt } from '../../server/testing/vault-client';
import { addAlert, alertRows, nextToken, onServer } from '../support/alerts';
import { expect } from '../support/fixtures';
import { addHolding, total } from '../support/holdings';
import { WorkerRemote } from '../support/worker-remote';
import { RATE_LIMIT, test } from './fixtures';

const secured = Object.fromEntries(
  Object.entries(SECURITY_HEADERS).map(([name, value]) => [name.toLowerCase(), value]),
);
const newToken = () => `Bearer ${randomBytes(32).toString('base64url')}`;

test('the first request gets prices, before any schedule has run', async ({ request, sources }) => {
  expect(sources.calls, 'loading the functions calls no source').toEqual([]);
  const response = await request.get('/api/v1/market');
  expect((await response.json()).coins[0]).toMatchObject({ id: 'bitcoin', usd: '64039' });
  expect(response.headers()).toMatchObject({ ...secured, 'content-encoding': 'br' });
});

test('every file of ngsw.json is served with its hash, and only hashed names are kept', async ({ request }) => {
  const { hashTable } = await (await request.get('/ngsw.json')).json();
  expect(Object.keys(hashTable)).toContain('/index.html');
  for (const [path, hash] of Object.entries(hashTable)) {
    const response = await request.get(path);
    expect(
      createHash('sha1')
        .update(await response.body())
        .digest('hex'),
      path,
    ).toBe(hash);
    const caching = /^\/(main|chunk|styles|worker)-|^\/media\//.test(path)
      ? 'public, max-age=31536000, immutable'
      : 'no-cache';
    expect(response.headers(), path).toMatchObject({ ...secured, 'cache-control': caching });
  }
  for (const path of ['/ngsw.json', '/sw.js', '/ngsw-worker.js', '/safety-worker.js']) {
    const response = await request.get(path);
    expect(response.status(), path).toBe(200);
    expect(response.headers(), path).toMatchObject({ ...secured, 'cache-control': 'no-cache' });
  }
});

test('a deep link gives the page, and a missing file a 404', async ({ request }) => {
  const page = await readFile('dist/app/index.html', 'utf8');
  for (const path of [
    '/',
    '/alerts/new',
    '/any/later/screen',
    '/coin/usdc.e',
    '/coin/usdc.e/edit',
    '/coin/custom:ab',
  ]) {
    const response = await request.get(path);
    expect(await response.text(), path).toBe(page);
    expect(response.headers(), path).toMatchObject({ ...secured, 'cache-control': 'no-cache' });
  }
  for (const path of ['/chunk-AAAAAAAA.js', '/missing.js', '/media/gone.woff2', '/icons/none.png']) {
    expect((await request.get(path)).status(), path).toBe(404);
  }
});

test('the CDN may keep shared answers, and no private one or error', async ({ request }) => {
  const expected = {
    '/api/v1/market': [200, 'public, max-age=0, s-maxage=1'],
    '/api/v1/quotes?ids=bitcoin,solana': [200, 'public, max-age=0, s-maxage=1'],
    '/api/v1/coins?q=sol': [200, 'public, max-age=0, s-maxage=20'],
    '/api/ticker/btc-usd': [200, 'public, max-age=0, s-maxage=1'],
    '/api/v1/device/alerts': [200, 'private, no-store'],
    '/api/v1/health': [200, 'private, no-store'],
    '/api/v1/quotes': [400, 'private, no-store'],
    '/api/v1/nothing': [404, 'private, no-store'],
  };
  for (const [path, answer] of Object.entries(expected)) {
    const response = await request.get(path, { headers: { authorization: newToken() } });
    expect([response.status(), response.headers()['cache-control']], path).toEqual(answer);
  }
});

test('a bad body gets our JSON error, although the platform reads it first', async ({ request }) => {
  const bodies = [
    ['application/json', '{"coin":', 400, 'invalid-json'],
    ['application/json; charset=nonsense', '{}', 400, 'invalid-body'],
    ['application/json', '['.repeat(40) + ']'.repeat(40), 400, 'invalid-json'],
    ['application/json', JSON.stringify({ coin: 'x'.repeat(50_000) }), 413, 'too-large'],
    ['application/x-www-form-urlencoded', 'a=1&'.repeat(2_000), 400, 'invalid-json'],
    ['text/plain', 'x'.repeat(50_000), 413, 'too-large'],
  ] as const;
  for (const [type, body, status, code] of bodies) {
    const response = await request.put(`/api/v1/device/alerts/${randomUUID()}`, {
      headers: { authorization: newToken(), 'content-type': type },
      data: Buffer.from(body),
    });
    expect([response.status(), await response.text()], type).toEqual([status, expect.stringContaining(`"${code}"`)]);
  }
});

test('the largest sync batch goes there and back, and a larger body is refused', async ({ site }) => {
  const vault = vaultAt(site.url);
  const batch = randomBytes(191_000);
  await vault.open();
  expect((await vault.append(batch)).outcome).toBe('204');
  expect((await vault.call('POST', '/batches', '{}'.padEnd(256_001))).outcome).toBe('413 too-large');
  const { body, headers } = await vault.pull();
  expect(body.batches.join() === batch.toString('base64url')).toBe(true);
  expect(headers.get('cache-control')).toBe('private, no-store');
  expect((await vault.erase('?reason=moved')).outcome).toBe('204');
  expect((await vault.pull()).outcome).toBe('410 vault-moved');
});

test('visitors behind the CDN each have their own rate limit', async ({ request }) => {
  const remaining = async (address: string) => {
    const response = await request.get('/api/v1/market', { headers: { 'fastly-client-ip': address } });
    return Number(/remaining=(\d+)/.exec(response.headers()['ratelimit'])?.[1]);
  };
  const left = [await remaining('192.0.2.1'), await remaining('192.0.2.1'), await remaining('192.0.2.2')];
  expect(left).toEqual([RATE_LIMIT - 1, RATE_LIMIT - 2, RATE_LIMIT - 1]);
});

test('a holding is valued and opens offline, and an alert arrives once', async ({
  app,
  site,
  sources,
  pushService,
}) => {
  await addHolding(app, 'Bitcoin', '0.5');
  await expect(total(app)).toContainText('32,019.50');
  await app.context().setOffline(true);
  await app.reload();
  await expect(total(app)).toContainText('32,019.50');
  await app.context().setOffline(false);

  const token = nextToken(app);
  await addAlert(app, 'Bitcoin', 'above', '70000');
  await expect
    .poll(async () => onServer(site.url, await token))
    .toMatchObject({ alerts: [{ armed: true }], subscription: { gone: false } });
  const worker = await WorkerRemote.for(app);
  await app.goto('about:blank');

  sources.setPrice('bitcoin', 72_000);
  await Promise.all([site.runScheduled('refresh'), site.runScheduled('refresh'), site.runScheduled('cleanUp')]);
  expect(pushService.messages).toHaveLength(1);
  await worker.push(pushService.messages[0].plaintext);
  await expect
    .poll(() => worker.notifications())
    .toMatchObject([{ title: expect.stringMatching(/Bitcoin.*70,000/), url: '/coin/bitcoin' }]);

  await app.goto('/');
  await expect(total(app)).toContainText('36,000.00');
  await app.goto('/alerts');
  await expect(alertRows(app)).toHaveText([/Bitcoin above .*Fired/]);
});
