import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Environment } from './settings';
import { createWarmWorld, createWorld, temporaryFolder } from './testing/world';

async function startWithPage(env?: Environment) {
  const appDir = temporaryFolder();
  writeFileSync(join(appDir, 'index.html'), 'the page');
  return (await createWorld()).startApp(env, { appDir });
}

it.each(['/', '/gone.js', '/api/v1/market', '/api/v1/quotes'])('sends the security headers with %s', async (path) => {
  const { headers } = await (await startWithPage()).get(path);
  const policy = headers.get('content-security-policy')?.split('; ');
  expect(policy).toEqual(
    expect.arrayContaining(["script-src 'self'", "frame-ancestors 'none'", "require-trusted-types-for 'script'"]),
  );
  expect(policy).not.toContain('upgrade-insecure-requests');
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('x-powered-by')).toBeNull();
});

it.each([
  ['GET', '/api'],
  ['GET', '/api/v1/nothing'],
  ['POST', '/api/v1/market'],
  ['POST', '/settings'],
])('answers %s %s with a JSON 404', async (method, path) => {
  const response = await fetch((await startWithPage()).url + path, { method });
  expect([response.status, (await response.json()).error.code]).toEqual([404, 'not-found']);
});

it('limits the rate of API requests, but not of files', async () => {
  const app = await startWithPage({ SATCHEL_RATE_LIMIT: '2' });
  const statuses = [];
  for (const path of ['/', '/', '/', '/api/v1/health', '/api/v1/health', '/api/v1/health', '/']) {
    statuses.push((await app.get(path)).status);
  }
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429, 200]);
  const refusal = await app.get('/api/v1/health');
  expect(refusal.headers.get('retry-after')).toBe('60');
  expect((await refusal.json()).error.code).toBe('rate-limited');
});

it.each([
  { story: 'ignores X-Forwarded-For by default', env: {}, status: 429 },
  { story: 'counts by X-Forwarded-For behind a trusted proxy', env: { SATCHEL_TRUST_PROXY: '1' }, status: 200 },
  { story: 'is off at 0', env: { SATCHEL_RATE_LIMIT: '0' }, status: 200 },
])('the rate limit $story', async ({ env, status }) => {
  const app = await startWithPage({ SATCHEL_RATE_LIMIT: '1', ...env });
  await app.get('/api/v1/health', { 'x-forwarded-for': '192.0.2.1' });
  expect((await app.get('/api/v1/health', { 'x-forwarded-for': '192.0.2.2' })).status).toBe(status);
});

it('logs no search, coin or key, even when a source repeats them in its error', async () => {
  const { app, sources } = await createWarmWorld({ SATCHEL_COINGECKO_KEY: 'secret-key' });
  await app.api('coins?q=a');
  sources.setFault('all', { status: 400, body: { message: 'Cannot look up secret-coin' } });
  await Promise.all([app.api('coins?q=secret-coin'), app.api('quotes?ids=secret-coin'), app.api('quotes?ids=SECRET')]);
  expect(sources.calls.join()).toContain('secret-coin');
  expect(sources.calls.join()).not.toContain('secret-key');
  expect(app.logs).toEqual([]);
});
