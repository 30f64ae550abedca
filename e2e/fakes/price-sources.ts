import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fakeCoins, type FakeCoin } from './coins';
import { FakePast } from './past';
import { pastAnswer } from './past-answers';
import { sourceAnswer } from './source-answers';

const SOURCES = ['coingecko', 'defillama', 'kraken', 'coinbase', 'frankfurter'] as const;
export type FakeSource = (typeof SOURCES)[number];

/** A status, no answer, a 200 that is a web page, or an exact reply. */
export type Fault = number | 'hang' | 'html' | { status?: number; headers?: Record<string, string>; body?: unknown };

export interface PriceSources {
  /** The value for `SATCHEL_SOURCES_URL`. */
  url: string;
  addCoin(coin: FakeCoin): void;
  /** Null takes the price away. An id that is not known yet becomes an unranked coin. */
  setPrice(id: string, usd: number | null): void;
  setChange(id: string, percent: number | null): void;
  /** Made-up years of closes and rates, to read or to set. */
  past: FakePast;
  /** Null mends the source. */
  setFault(source: FakeSource | 'all', fault: Fault | null): void;
  /** Every path and query asked for so far, such as `/frankfurter/v1/latest?base=EUR`. */
  calls: string[];
  close(): Promise<void>;
}

/** Stands in for all the price sources, on loopback. */
export async function startPriceSources(port = 0): Promise<PriceSources> {
  const coins = fakeCoins();
  const past = new FakePast(coins);
  const faults = new Map<string, Fault | null>();
  const calls: string[] = [];

  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '/', 'http://fake');
    calls.push(url.pathname + url.search);
    const fault = faults.get(url.pathname.split('/')[1] ?? '');
    if (fault === 'hang') return;
    const { status = 200, headers, body = '' } = fault ? faultyReply(fault) : reply(url);
    const isText = typeof body === 'string';
    response.writeHead(status, { 'content-type': isText ? 'text/html' : 'application/json', ...headers });
    response.end(isText ? body : JSON.stringify(body));
  });

  function reply(url: URL): Reply {
    const history = pastAnswer(url, past, [...coins.values()]);
    if (history) return history;
    const body = sourceAnswer(url, [...coins.values()]);
    return body === undefined ? { status: 404, body: { message: 'not found' } } : { body };
  }

  function update(id: string, change: Partial<FakeCoin>): void {
    const coin = coins.get(id) ?? { id, symbol: id.toUpperCase(), name: id, rank: null, usd: null, change: null };
    coins.set(id, { ...coin, ...change });
  }

  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    addCoin: (coin) => update(coin.id, coin),
    setPrice: (id, usd) => update(id, { usd }),
    setChange: (id, change) => update(id, { change }),
    setFault: (source, fault) => (source === 'all' ? SOURCES : [source]).forEach((name) => faults.set(name, fault)),
    past,
    calls,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

type Reply = Extract<Fault, object>;

function faultyReply(fault: Exclude<Fault, 'hang'>): Reply {
  if (fault === 'html') return { body: '<!doctype html><title>One moment, please</title>' };
  return typeof fault === 'number' ? { status: fault, body: 'Something went wrong' } : fault;
}
