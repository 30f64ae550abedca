import * as z from 'zod/mini';
import { instant } from '../market/api';
import { positiveDecimalString } from '../money/decimal';

export const RECENT_RANGES = ['1d', '1w'] as const;
export type RecentRange = (typeof RECENT_RANGES)[number];

export const dailyPointsSchema = z.array(z.tuple([z.iso.date(), positiveDecimalString]));

/** A coin's closes in US dollars, or a currency's units per dollar. */
export const dailyAnswerSchema = z.object({
  points: dailyPointsSchema,
  /** False while days are still to be fetched, so that it is worth asking again. */
  complete: z.boolean(),
  /** Some days are from a stand-in source. They may be replaced, and earlier ones may follow. */
  provisional: z.optional(z.boolean()),
  /** How many days there are, those before `from` included. A caller who has fewer should ask for all. */
  total: z.optional(z.int()),
});
export type DailyAnswer = z.infer<typeof dailyAnswerSchema>;

export const recentAnswerSchema = z.object({
  points: z.array(z.tuple([instant, positiveDecimalString])),
  /** False when the points are old or missing because no source could be asked. */
  complete: z.boolean(),
});
export type RecentAnswer = z.infer<typeof recentAnswerSchema>;
