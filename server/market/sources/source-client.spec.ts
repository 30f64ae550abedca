import type { RequestListener } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { listen } from '../../testing/world';
import { sourceClient } from './source-client';

const NOW = Date.parse('2030-01-01T12:00:00Z');

async function callSource(handler: RequestListener, timeoutMs?: number) {
  const client = sourceClient({ baseUrl: await listen(handler), now: () => NOW });
  return client.get('/prices?ids=private-coin', z.object({ agent: z.string() }), timeoutMs);
}

it('names itself, as CoinGecko refuses callers that do not', async () => {
  const answer = await callSource(({ headers }, response) => response.end(`{"agent":"${headers['user-agent']}"}`));
  expect(answer.agent).toMatch(/^Satchel\/\d/);
});

it.each([
  { status: 429, header: '119', waitMs: 119_000 },
  { status: 503, header: 'Tue, 01 Jan 2030 12:02:00 GMT', waitMs: 120_000 },
  { status: 429, header: '99999999', waitMs: 86_400_000 },
  { status: 429, header: 'soon', waitMs: 0 },
  { status: 500, header: '', waitMs: undefined },
])('reads Retry-After "$header" on a $status', async ({ status, header, waitMs }) => {
  const call = callSource((_, response) => response.writeHead(status, { 'retry-after': header }).end('Throttled'));
  await expect(call).rejects.toMatchObject({ message: `HTTP ${status}`, waitMs });
});

it('hears Retry-After when the body of the refusal breaks off', async () => {
  const call = callSource((_, response) => {
    response.writeHead(429, { 'retry-after': '60' }).write('Thro', () => response.socket?.end());
  });
  await expect(call).rejects.toMatchObject({ waitMs: 60_000 });
});

it.each<[string, RequestListener]>([
  ['never starts', () => undefined],
  ['never ends', (_, response) => response.write('{')],
])('gives up on an answer that %s', async (_, handler) => {
  await expect(callSource(handler, 100)).rejects.toThrow('no answer within 0.1 s');
});

it.each<[string, RequestListener]>([
  ['the answer is not JSON', (_, response) => response.end('<html>')],
  ['the answer has an unexpected shape', (_, response) => response.end('{"agent":7}')],
  ['no connection (UND_ERR_SOCKET)', (request) => request.socket.end()],
  ['HTTP 302', (_, response) => response.writeHead(302, { location: '/elsewhere' }).end()],
  ['HTTP 400: one [31m line', (_, response) => response.writeHead(400).end('{"message":"one\\u001b[31m\\nline"}')],
  [
    'the answer is over 10 MB',
    (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(10_000_001))),
  ],
])('fails with "%s", which does not name the coin', async (message, handler) => {
  await expect(callSource(handler)).rejects.toMatchObject({ message });
});

it('cuts off an endless answer by its size', async () => {
  const chunk = Buffer.alloc(1_000_000, ' ');
  const flood: RequestListener = (_, response) => response.on('drain', () => response.write(chunk)).write(chunk);
  await expect(callSource(flood, 20_000)).rejects.toThrow('the answer is over 10 MB');
});
