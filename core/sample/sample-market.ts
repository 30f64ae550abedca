// Made-up prices for the sample, so that it needs no price source. They end today, whichever day that is.
import type { Series } from '../history/history';
import type { Quote } from '../market/api';
import { Decimal } from '../money/decimal';

export const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;

/** Each path passes through its prices at these many days ago, and wanders in between. */
const TURNS = [1500, 1250, 1000, 760, 520, 365, 200, 70, 1, 0];

const COINS = [
  {
    id: 'bitcoin',
    symbol: 'BTC',
    name: 'Bitcoin',
    path: [31_000, 46_000, 24_500, 38_000, 69_000, 58_000, 101_000, 83_000, 91_992, 94_200],
  },
  {
    id: 'ethereum',
    symbol: 'ETH',
    name: 'Ethereum',
    path: [1_700, 3_100, 1_350, 1_900, 3_600, 2_400, 3_900, 2_750, 3_096, 3_130],
  },
  { id: 'solana', symbol: 'SOL', name: 'Solana', path: [40, 120, 28, 55, 165, 128, 205, 160, 147.7, 143] },
  {
    id: 'dogecoin',
    symbol: 'DOGE',
    name: 'Dogecoin',
    path: [0.11, 0.19, 0.07, 0.08, 0.17, 0.12, 0.26, 0.18, 0.1631, 0.1618],
  },
  {
    id: 'shiba-inu',
    symbol: 'SHIB',
    name: 'Shiba Inu',
    path: [9e-6, 2e-5, 8e-6, 9e-6, 2.1e-5, 1.3e-5, 1.5e-5, 9e-6, 8.04e-6, 8.42e-6],
  },
] as const;
export type SampleSymbol = (typeof COINS)[number]['symbol'];

/** The same numbers in −0.5 to 0.5 on every device. */
function noise(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
}

/** `steps` prices after `from`, the last of which is `to`. */
function wander(from: number, to: number, steps: number, roughness: number, next: () => number): number[] {
  let drift = 0;
  const drifts = Array.from({ length: steps }, () => (drift += next() * roughness));
  return drifts.map((own, index) => {
    const part = (index + 1) / steps;
    return from * (to / from) ** part * Math.exp(own - drift * part);
  });
}

function through(
  prices: readonly number[],
  stepsAfter: (index: number) => number,
  roughness: number,
  seed: number,
): string[] {
  const next = noise(seed);
  const all = prices.flatMap((price, index) =>
    index ? wander(prices[index - 1] ?? price, price, stepsAfter(index - 1), roughness, next) : price,
  );
  return all.map((price) => new Decimal(price).precision(5).toFixed());
}

let closes: ReadonlyMap<string, string[]> | undefined;

/** By coin id, oldest first, one for each day. Made on first use, since every start of the app loads this file. */
function allCloses(): ReadonlyMap<string, string[]> {
  const daysAfter = (turn: number): number => (TURNS[turn] ?? 0) - (TURNS[turn + 1] ?? 0);
  return (closes ??= new Map(
    COINS.map(({ id, path }, coin) => [id, through(path, daysAfter, 0.06, 7_919 * (coin + 3))]),
  ));
}

/** Prices with no time, since they were never the market's. */
export const SAMPLE_QUOTES: readonly Quote[] = COINS.map(({ id, symbol, name, path }) => {
  const [before = '1', usd = '1'] = path.slice(-2).map((price) => new Decimal(price).toFixed());
  return { id, symbol, name, rank: null, usd, change24h: (Number(usd) / Number(before) - 1) * 100, at: null };
});

export function sampleCoin(symbol: SampleSymbol, daysAgo: number): { id: string; usd: string } {
  const id = COINS.find((coin) => coin.symbol === symbol)?.id ?? '';
  return {
    id,
    usd:
      allCloses()
        .get(id)
        ?.at(-1 - daysAgo) ?? '0',
  };
}

function endingToday(figures: readonly string[], now: number): Series {
  return figures.map((figure, index) => [
    new Date(now - (figures.length - 1 - index) * DAY_MS).toISOString().slice(0, 10),
    figure,
  ]);
}

export function sampleCloses(now: number): Map<string, Series> {
  return new Map([...allCloses()].map(([id, days]) => [id, endingToday(days, now)]));
}

/** Today's rate, on every day of the sample. */
export function sampleRates(rate: string, now: number): Series {
  return endingToday(Array<string>(TURNS[0] ?? 0).fill(rate), now);
}

/** Prices within the last `days`, as [time, US dollars]. Null for a coin that is not in the sample. */
export function sampleRecent(id: string, days: number, now: number): [number, string][] | null {
  const perDay = days > 1 ? 24 : 96;
  const daily = allCloses()
    .get(id)
    ?.slice(-1 - days);
  const prices = daily && through(daily.map(Number), () => perDay, 0.04 / Math.sqrt(perDay), 104_729 * id.length);
  return prices?.map((usd, index) => [now - ((prices.length - 1 - index) * 24 * HOUR_MS) / perDay, usd]) ?? null;
}
