import * as z from 'zod';

/** The last price of a coin that was believed, and a later one that is in doubt. Floats do: they only judge a jump. */
export const trackSchema = z.object({
  usd: z.number(),
  at: z.number(),
  doubted: z.object({ usd: z.number(), at: z.number() }).optional(),
});
export type Track = z.infer<typeof trackSchema>;

/**
 * Believes a price unless it is more than half away from the last one believed. Then it takes a second reading, at
 * least `gapMs` newer, that is off in the same direction.
 */
export function follow(track: Track | undefined, seen: { usd: number; at: number }, gapMs: number): Track {
  if (!track || Math.abs(seen.usd - track.usd) <= track.usd / 2) return seen;
  const { doubted } = track;
  if (!doubted || doubted.usd > track.usd !== seen.usd > track.usd) return { ...track, doubted: seen };
  return seen.at - doubted.at >= gapMs ? seen : track;
}
