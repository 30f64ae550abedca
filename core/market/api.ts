import * as z from 'zod/mini';
import { positiveDecimalString } from '../money/decimal';

/** A CoinGecko id. Only these are ever sent to the server. */
export const marketCoinId = z.string().check(z.regex(/^[a-z0-9_-][a-z0-9._-]{0,119}$/));

export const instant = z.iso.datetime();

export const coinInfoSchema = z.object({
  id: marketCoinId,
  /** Upper case. Many coins share one. */
  symbol: z.string(),
  name: z.string(),
  rank: z.nullable(z.number()),
});
export type CoinInfo = z.infer<typeof coinInfoSchema>;

export const quoteSchema = z.extend(coinInfoSchema, {
  usd: z.nullable(positiveDecimalString),
  /** In percent. */
  change24h: z.nullable(z.number()),
  /** When the source saw this price. Null with no price. */
  at: z.nullable(instant),
});
export type Quote = z.infer<typeof quoteSchema>;

/** Units of each fiat currency per US dollar, `USD` included. */
export const ratesSchema = z.record(z.string(), positiveDecimalString);
export type Rates = z.infer<typeof ratesSchema>;

export const marketSchema = z.object({
  asOf: instant,
  rates: ratesSchema,
  /** The day that the rates were published for. Null while there is only `USD`. */
  ratesDate: z.optional(z.nullable(z.iso.date())),
  coins: z.array(quoteSchema),
});
export type Market = z.infer<typeof marketSchema>;

export const quotesSchema = z.object({
  coins: z.array(quoteSchema),
  /** Every id asked for that has no price. */
  missing: z.array(z.string()),
  /** Those of `missing` that no source could be asked about just now, so a price may well exist. */
  unchecked: z.optional(z.array(z.string())),
});
export type Quotes = z.infer<typeof quotesSchema>;

export const coinSearchSchema = z.object({
  coins: z.array(coinInfoSchema),
  /** False when only the top coins could be searched. */
  complete: z.optional(z.boolean()),
});
export type CoinSearch = z.infer<typeof coinSearchSchema>;

export const apiErrorSchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });
export type ApiErrorBody = z.infer<typeof apiErrorSchema>;

export const sourceHealthSchema = z.object({
  state: z.enum(['ok', 'failing', 'rate-limited', 'untried']),
  lastSuccessAt: z.nullable(instant),
  error: z.nullable(z.string()),
  /** Until when the source has asked not to be called. */
  heldUntil: z.nullable(instant),
});
export type SourceHealth = z.infer<typeof sourceHealthSchema>;

export const healthSchema = z.object({
  /** `degraded`: prices are current, but not every source works. `stale`: they are old, or there are none. */
  status: z.enum(['ok', 'degraded', 'stale']),
  version: z.string(),
  prices: z.object({ asOf: z.nullable(instant), ageSeconds: z.nullable(z.number()) }),
  sources: z.record(z.string(), sourceHealthSchema),
  alerts: z.optional(z.object({ lastCheckAt: z.nullable(instant) })),
});
export type Health = z.infer<typeof healthSchema>;
