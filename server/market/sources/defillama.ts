import * as z from 'zod';
import { DAY_MS, closesAtMidnight, firstCloseAfter, toTimedPoints } from './past-prices';
import type { DailyPoint, DayNumber, Days, Steps, TimedPoint } from './past-prices';
import { CLOCK_SKEW_MS, collectReadings, toReading, type Readings } from './reading';
import { SourceError, type SourceClient } from './source-client';

/** Ids go in the path, and a long one is refused. */
const BATCH = { ids: 150, characters: 4_000 };
const MIN_CONFIDENCE = 0.2;
/** Prices do not wait long for their 24 h changes. */
const CHANGES_TIMEOUT_MS = 2_000;

const answer = z.object({ coins: z.record(z.string(), z.unknown()) }).transform(({ coins }) => coins);
const entry = z.object({
  price: z.number(),
  timestamp: z.number(),
  confidence: z.number().min(MIN_CONFIDENCE).nullish(),
});

/** Strict about the coin's entry: a broken one must not read as "no history". */
const byKey = <Entry>(entry: z.ZodType<Entry>): z.ZodType<Partial<Record<string, Entry>>> =>
  z.object({ coins: z.record(z.string(), entry) }).transform(({ coins }) => coins);
const firstPrices = byKey(z.object({ timestamp: z.number() }));
const charts = byKey(
  z.object({
    confidence: z.number().nullish(),
    prices: z.array(z.object({ timestamp: z.number(), price: z.unknown().optional() })),
  }),
);

const keyOf = (id: string): string => `coingecko:${id}`;

/** Splits ids into lists that each fit one call. */
export function batchesOf(ids: readonly string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const id of ids) {
    const length = keyOf(id).length + 1;
    if (length > room || batches.at(-1)?.length === BATCH.ids) {
      batches.push([]);
      room = BATCH.characters;
    }
    batches.at(-1)?.push(id);
    room -= length;
  }
  return batches;
}

/** Prices for any CoinGecko id, with no key. */
export class DefiLlama {
  constructor(private readonly client: SourceClient) {}

  async prices(ids: readonly string[]): Promise<Readings> {
    const batches = await Promise.all(batchesOf(ids).map((batch) => this.priceBatch(batch)));
    return new Map(batches.flatMap((readings) => [...readings]));
  }

  /** The first day that it may have a close for, or null for a coin that it does not know. */
  async firstDay(id: string): Promise<DayNumber | null> {
    const coin = (await this.client.get(`/prices/first/${keyOf(id)}`, firstPrices))[keyOf(id)];
    if (!coin) return null;
    const listedAt = coin.timestamp * 1000;
    // Believed, a day to come would pass for "no history" for a week.
    if (listedAt < 0 || listedAt > this.client.now() + CLOCK_SKEW_MS)
      throw new SourceError('the first price has an impossible time');
    return firstCloseAfter(listedAt);
  }

  /** At most 500 days a call. */
  async closes(id: string, days: Days): Promise<DailyPoint[]> {
    const query = `start=${((days.from + 1) * DAY_MS) / 1000}&span=${days.to - days.from + 1}&period=1d`;
    return closesAtMidnight(await this.points(id, query), days);
  }

  /** Left alone, it looks only a tenth of a step around each time, which falls between its five-minute prices. */
  chart(id: string, { start, stepMs, count }: Steps): Promise<TimedPoint[]> {
    return this.points(
      id,
      `start=${start / 1000}&span=${count}&period=${stepMs / 60_000}m&searchWidth=${stepMs / 2000}`,
    );
  }

  private async points(id: string, query: string): Promise<TimedPoint[]> {
    const coin = (await this.client.get(`/chart/${keyOf(id)}?${query}`, charts))[keyOf(id)];
    if (!coin || (coin.confidence ?? 1) < MIN_CONFIDENCE) return [];
    return toTimedPoints(
      coin.prices.map(({ timestamp, price }) => [timestamp * 1000, price]),
      this.client.now(),
    );
  }

  private async priceBatch(ids: string[]): Promise<Readings> {
    const keys = ids.map(keyOf).join();
    const [coins, changes] = await Promise.all([
      this.client.get(`/prices/current/${keys}`, answer),
      this.client.get(`/percentage/${keys}`, answer, CHANGES_TIMEOUT_MS).catch((error: unknown) => {
        // A price is of use without its change, but a demand to wait must be heard.
        if (error instanceof SourceError && error.waitMs === undefined) return undefined;
        throw error;
      }),
    ]);
    return collectReadings(ids, (id) => {
      const coin = entry.safeParse(coins[keyOf(id)]).data;
      return (
        coin &&
        toReading({ usd: coin.price, at: coin.timestamp * 1000, change24h: changes?.[keyOf(id)] }, this.client.now())
      );
    });
  }
}
