import { Decimal, positiveDecimalString } from '@core/money/decimal';
import * as z from 'zod';

/** One source's word on one coin. `at` is in milliseconds, `change24h` in percent. */
export const readingSchema = z.object({ usd: positiveDecimalString, at: z.number(), change24h: z.number().nullable() });
export type Reading = z.infer<typeof readingSchema>;

/** By coin id. A Map, because `constructor` is a valid id. */
export type Readings = Map<string, Reading>;

/** How far a source's clock may run ahead of ours. */
export const CLOCK_SKEW_MS = 60_000;
const FIRST_BLOCK = Date.UTC(2009, 0, 3);

const price = z
  .union([
    z.number(),
    z
      .string()
      .max(60)
      .regex(/^\d+(\.\d+)?$/),
  ])
  .refine((usd) => +usd >= 1e-30 && +usd <= 1e12);
const change = z.number().gt(-100).max(1e9).nullable().catch(null);

/** Undefined for what cannot be a price: zero, null, text, an absurd size, or a time that has not come. */
export function toReading(raw: { usd: unknown; at: number; change24h?: unknown }, now: number): Reading | undefined {
  const usd = price.safeParse(raw.usd).data;
  if (usd === undefined || !(raw.at > FIRST_BLOCK && raw.at <= now + CLOCK_SKEW_MS)) return undefined;
  return { usd: new Decimal(String(usd)).toFixed(), at: Math.min(raw.at, now), change24h: change.parse(raw.change24h) };
}

/** Asks `read` about each id, and keeps those that have a price. */
export function collectReadings(ids: Iterable<string>, read: (id: string) => Reading | undefined): Readings {
  const readings: Readings = new Map();
  for (const id of ids) {
    const reading = read(id);
    if (reading) readings.set(id, reading);
  }
  return readings;
}
