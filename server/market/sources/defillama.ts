import * as z from 'zod';
import { collectReadings, toReading, type Readings } from './reading';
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
