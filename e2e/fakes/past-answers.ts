import type { FakeCoin } from './coins';
import { DAY_MS, dateOf, type FakePast } from './past';

interface Reply {
  status?: number;
  body: unknown;
}

const NOT_FOUND: Reply = { status: 404, body: { message: 'not found' } };
const UNIT_MS: Record<string, number> = { m: 60_000, h: 3_600_000, d: DAY_MS };

/** What the real source would answer about past prices, limits included. Undefined for any other route. */
export function pastAnswer(url: URL, past: FakePast, coins: FakeCoin[]): Reply | undefined {
  const query = Object.fromEntries(url.searchParams);
  const routes: [RegExp, (...parts: string[]) => Reply][] = [
    [/^\/defillama\/prices\/first\/coingecko:(.+)$/, (id) => firstPrice(past, id)],
    [/^\/defillama\/chart\/coingecko:(.+)$/, (id) => chart(past, id, query)],
    [
      /^\/coinbase\/products\/(\w+)-USD\/candles$/,
      (symbol) =>
        candles(
          past,
          coins.find((coin) => coin.symbol === symbol),
          query,
        ),
    ],
    [
      /^\/coingecko\/coins\/(.+)\/market_chart$/,
      (id) => (coins.some((coin) => coin.id === id) ? marketChart(past, id, query) : NOT_FOUND),
    ],
    [/^\/frankfurter\/v1\/([\d-]+)\.\.([\d-]+)$/, (from, to) => rates(past, from, to, query)],
  ];
  for (const [pattern, answer] of routes) {
    const match = pattern.exec(decodeURIComponent(url.pathname));
    if (match) return answer(...match.slice(1));
  }
  return undefined;
}

type Query = Partial<Record<string, string>>;

function pricesBetween(past: FakePast, id: string, start: number, end: number, stepMs: number): [number, number][] {
  const times = Array.from({ length: Math.floor((end - start) / stepMs) + 1 }, (_, index) => start + index * stepMs);
  return times.flatMap((ms): [number, number][] => {
    const price = past.priceAt(id, ms);
    return price === null ? [] : [[ms, price]];
  });
}

function firstPrice(past: FakePast, id: string): Reply {
  const ms = past.listedAt(id);
  const coins = ms === null ? {} : { [`coingecko:${id}`]: { price: past.priceAt(id, ms), timestamp: ms / 1000 } };
  return { body: { coins } };
}

function chart(past: FakePast, id: string, { start, span, period = '1d' }: Query): Reply {
  if (Number(span) > 500) return { status: 400, body: { message: 'Too many points.' } };
  const [from, stepMs] = [Number(start) * 1000, parseInt(period) * (UNIT_MS[period.slice(-1)] ?? NaN)];
  // Some points are stamped a little before the time asked for.
  const prices = pricesBetween(past, id, from, from + (Number(span) - 1) * stepMs, stepMs).map(([ms, price]) => ({
    timestamp: ms / 1000 - ((ms / stepMs) % 3 === 0 ? 45 : 0),
    price,
  }));
  return { body: { coins: prices.length > 0 ? { [`coingecko:${id}`]: { confidence: 0.99, prices } } : {} } };
}

function candles(past: FakePast, coin: FakeCoin | undefined, { granularity, start = '', end = '' }: Query): Reply {
  if (!coin) return NOT_FOUND;
  const [from, to, stepMs] = [Date.parse(start), Date.parse(end), Number(granularity) * 1000];
  if (!(from <= to && to - from < 300 * stepMs)) return { status: 400, body: { message: 'Too many candles.' } };
  const closes = pricesBetween(past, coin.id, from + stepMs, to + stepMs, stepMs);
  return {
    body: closes.map(([ms, close]) => [(ms - stepMs) / 1000, close / 2, close * 2, close * 1.5, close, 1]).reverse(),
  };
}

function marketChart(past: FakePast, id: string, { days, interval }: Query): Reply {
  if (!(Number(days) <= 365)) return { status: 401, body: { error: { status: { error_message: 'Too far back.' } } } };
  const now = Date.now();
  const stepMs = interval === 'daily' ? DAY_MS : days === '1' ? 300_000 : 3_600_000;
  const start = Math.ceil((now - Number(days) * DAY_MS) / stepMs) * stepMs;
  return {
    body: { prices: [...pricesBetween(past, id, start, now, stepMs), ...pricesBetween(past, id, now, now, 1)] },
  };
}

function rates(past: FakePast, from: string, to: string, { symbols = '' }: Query): Reply {
  const rows: [string, object][] = [];
  // Back to the last working day on or before `from`.
  for (let ms = Date.parse(to); ms > Date.parse(from) - 7 * DAY_MS; ms -= DAY_MS) {
    const all = past.euroRatesOn(dateOf(ms));
    if (!all) continue;
    rows.push([dateOf(ms), Object.fromEntries(symbols.split(',').map((code) => [code, all[code]]))]);
    if (dateOf(ms) <= from) break;
  }
  return rows.length > 0 ? { body: { amount: 1, base: 'EUR', rates: Object.fromEntries(rows.reverse()) } } : NOT_FOUND;
}
