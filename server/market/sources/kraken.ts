import * as z from 'zod';
import { KRAKEN_PAIRS } from './kraken-pairs';
import { collectReadings, toReading, type Readings } from './reading';
import { SourceError, type SourceClient } from './source-client';

const envelope = z.object({ error: z.array(z.string()), result: z.record(z.string(), z.unknown()).optional() });

/** `c` is the last trade. `t` counts trades today and in 24 hours: with none, the last trade is no current price. */
const ticker = z.object({
  c: z.tuple([z.string()], z.unknown()),
  t: z.tuple([z.number(), z.number().positive()]).optional(),
});

/** Prices to the minute for the major coins. It gives no time and no 24 h change. */
export class Kraken {
  constructor(private readonly client: SourceClient) {}

  async prices(): Promise<Readings> {
    const at = this.client.now();
    const path = '/Ticker?assetVersion=1';
    let answer = await this.client.get(`${path}&pair=${[...KRAKEN_PAIRS.values()].join()}`, envelope);
    // One delisted pair fails the whole request. The list of all pairs is larger, but cannot fail that way.
    if (answer.error.includes('EQuery:Unknown asset pair')) answer = await this.client.get(path, envelope);
    const { error, result } = answer;
    if (!result || error.some((line) => line.startsWith('E'))) {
      const reason = error.join(', ') || 'the answer has no result';
      throw new SourceError(reason, /rate limit|too many requests|throttled/i.test(reason) ? 0 : undefined);
    }
    return collectReadings(KRAKEN_PAIRS.keys(), (id) => {
      const usd = ticker.safeParse(result[KRAKEN_PAIRS.get(id) ?? '']).data?.c[0];
      return toReading({ usd, at }, at);
    });
  }
}
