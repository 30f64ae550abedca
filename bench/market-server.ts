// Serves the market on loopback and reports its own CPU time or memory when asked. With `bare`, Satchel answers only once, and
// the least that Express could do then sends those same bytes.
import { createApp } from '@server/app';
import { consoleLog } from '@server/log';
import { readSettings } from '@server/settings';
import { openSqliteStore } from '@server/store/sqlite-store';
import express, { type Express } from 'express';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Serving {
  url: string;
  etag: string;
  bytes: number;
}

const ROUTE = '/api/v1/market';
const [kind, dataDir = ''] = process.argv.slice(2);

async function listen(handler: Express): Promise<string> {
  const server = handler.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${ROUTE}`;
}

function bareExpress(body: Buffer): Express {
  const headers = { 'Content-Type': 'application/json', 'Content-Encoding': 'br', 'Content-Length': body.length };
  return express().get(ROUTE, (_request, response) => void response.writeHead(200, headers).end(body));
}

const store = openSqliteStore(dataDir);
const satchel = await listen(createApp({ settings: readSettings(process.env), store, log: consoleLog }).handler);

// Not fetch, which would decompress the body.
const answer = await new Promise<IncomingMessage>((done) =>
  get(satchel, { headers: { 'accept-encoding': 'br' } }, done),
);
const body = await buffer(answer);
const url = kind === 'bare' ? await listen(bareExpress(body)) : satchel;

process.on('message', (question) => {
  if (question === 'memory') gc?.();
  process.send?.(question === 'memory' ? process.memoryUsage() : process.cpuUsage());
});
process.on('disconnect', () => store.close().finally(() => process.exit()));
process.send?.({ url, etag: answer.headers.etag ?? '', bytes: body.length } satisfies Serving);
