// Both sides of each limit. Alerts per device and the size of a batch are with their routes, and the vault is in limits/.
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { sourceClient } from './market/sources/source-client';
import { createAlertWorld, RULE } from './testing/alert-world';
import { createWarmWorld, listen } from './testing/world';

const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

it('quotes 100 ids, and not 101', async () => {
  const { app } = await createWarmWorld();
  const ask = (length: number) => app.api(`quotes?ids=${Array.from({ length }, (_, index) => `coin-${index}`)}`);
  expect((await ask(100)).missing).toHaveLength(100);
  expect((await ask(101)).error.message).toContain('at most 100 ids');
});

it('takes a body of 16 kB, packed or not, 32 levels and a number of 60 characters, and no more', async () => {
  const { app, device } = await createAlertWorld();
  async function put(body: string | Uint8Array<ArrayBuffer>, headers = {}) {
    const url = `${app.url}/api/v1/device/alerts/${crypto.randomUUID()}`;
    const response = await fetch(url, {
      method: 'PUT',
      body,
      headers: { authorization: `Bearer ${device.token}`, ...headers },
    });
    return (await response.json()).error?.message ?? response.status;
  }
  const rule = JSON.stringify(RULE);
  const sized = (bytes: number) => put(rule.padEnd(bytes));
  const packed = (bytes: number) => put(gzipSync(rule.padEnd(bytes)), { 'content-encoding': 'gzip' });
  const deep = (levels: number) => put(rule.replace('{', `{"extra":${nested(levels - 1)},`));
  const long = (length: number) => put(JSON.stringify({ ...RULE, threshold: '9'.repeat(length) }));

  expect(await Promise.all([sized(16_000), packed(16_000), deep(32), long(60)])).toEqual([200, 200, 200, 200]);
  expect(await Promise.all([sized(16_001), packed(16_001), deep(33), long(61)])).toEqual(
    ['16000 bytes', '16000 bytes', 'more than 32 deep', '60'].map((limit) => expect.stringContaining(limit)),
  );
});

it('takes a reply of 10 MB, 32 levels and 4 s from a source, and none past a limit', async () => {
  const replies: Record<string, string> = {
    '/full': '1'.padEnd(10_000_000),
    '/overfull': '1'.padEnd(10_000_001),
    '/deep': nested(32),
    '/deeper': nested(33),
  };
  const baseUrl = await listen(({ url = '' }, response) => {
    setTimeout(() => response.end(replies[url] ?? '1'), Number(url.slice(1)) || 0);
  });
  const client = sourceClient({ baseUrl, now: Date.now });
  const ask = (path: string) =>
    client.get(path, z.unknown()).then(
      () => 'taken',
      ({ message }) => message,
    );
  expect(await Promise.all(Object.keys(replies).map(ask))).toEqual([
    'taken',
    'the answer is over 10 MB',
    'taken',
    'the answer is nested more than 32 deep',
  ]);
  expect(await Promise.all(['/4000', '/5100'].map(ask))).toEqual(['taken', 'no answer within 5 s']);
});
