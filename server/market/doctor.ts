import { messageOf } from '../log';
import { dateOf, dayNumberOf, type DailyPoint, type TimedPoint } from './sources/past-prices';
import type { Readings } from './sources/reading';
import { SourceError } from './sources/source-client';
import type { SourceName, Sources } from './sources/sources';

export interface Finding {
  source: SourceName;
  request: string;
  works: boolean;
  /** What came back, or why nothing did. */
  detail: string;
}

const HOUR_MS = 3_600_000;

type Checks = Record<string, () => Promise<string>>;

/** Makes each kind of request once, through the adapters that the server uses. */
export async function examineSources(sources: Sources): Promise<Finding[]> {
  const { coingecko, defillama, kraken, coinbase, frankfurter } = sources;
  const today = dayNumberOf(Date.now());
  const lastWeek = { from: today - 7, to: today - 1 };
  const lastHours = { start: (Math.floor(Date.now() / HOUR_MS) - 5) * HOUR_MS, stepMs: HOUR_MS, count: 6 };
  const findings = await Promise.all([
    examine('defillama', {
      prices: async () => {
        const readings = await defillama.prices(['bitcoin']);
        const change = readings.get('bitcoin')?.change24h;
        return `${describeBitcoin(readings)}, ${change == null ? 'but no 24 h change' : `${change.toFixed(1)}% in 24 h`}`;
      },
      'first day': async () => {
        const day = await defillama.firstDay('bitcoin');
        if (day === null) throw new Error('no history of Bitcoin');
        return `Bitcoin since ${dateOf(day)}`;
      },
      closes: async () => describeDays(await defillama.closes('bitcoin', lastWeek)),
      chart: async () => describeChart(await defillama.chart('bitcoin', lastHours)),
    }),
    examine('kraken', { prices: async () => describeBitcoin(await kraken.prices()) }),
    examine('coinbase', { closes: async () => describeDays(await coinbase.closes('bitcoin', lastWeek)) }),
    examine('coingecko', {
      'top coins': async () => describeBitcoin((await coingecko.topCoins()).readings),
      prices: async () => describeBitcoin(await coingecko.prices(['bitcoin'])),
      search: async () => describeCount(await coingecko.search('bitcoin')),
      'all coins': async () => describeCount(await coingecko.allCoins()),
      closes: async () => describeDays(await coingecko.closes('bitcoin', lastWeek)),
    }),
    examine('frankfurter', {
      rates: async () => {
        const { date, rates } = await frankfurter.rates();
        return `${Object.keys(rates).length} currencies for ${date}`;
      },
      'past rates': async () => describeDays(await frankfurter.pastRates('EUR', lastWeek)),
    }),
  ]);
  return findings.flat();
}

/** One request at a time, and none after the source has asked for quiet. */
async function examine(source: SourceName, checks: Checks): Promise<Finding[]> {
  const findings: Finding[] = [];
  let isHeld = false;
  for (const [request, check] of Object.entries(checks)) {
    try {
      if (isHeld) throw new Error('not tried, as the source asked us to wait');
      findings.push({ source, request, works: true, detail: await check() });
    } catch (error) {
      isHeld ||= error instanceof SourceError && error.waitMs !== undefined;
      findings.push({ source, request, works: false, detail: messageOf(error) });
    }
  }
  return findings;
}

function describeBitcoin(readings: Readings): string {
  const bitcoin = readings.get('bitcoin');
  if (!bitcoin) throw new Error("no usable price for Bitcoin (is this machine's clock right?)");
  return `Bitcoin at ${bitcoin.usd} USD`;
}

function describeDays(points: DailyPoint[]): string {
  const [day, figure] = points.at(-1) ?? [];
  if (day === undefined) throw new Error('nothing for the last week');
  return `${points.length} days, ending with ${figure} on ${dateOf(day)}`;
}

function describeChart({ length }: TimedPoint[]): string {
  if (length < 2) throw new Error('no prices for the last hours');
  return `${length} hourly prices`;
}

function describeCount({ length }: unknown[]): string {
  if (length === 0) throw new Error('no coins came back');
  return length === 1 ? '1 coin' : `${length} coins`;
}
