import * as z from 'zod';

/** The last price of a coin that was believed, and a later one that is in doubt. Floats do: they only judge a jump. */
export const trackSchema = z.object({
  usd: z.number(),
  at: z.number(),
  doubted: z.object({ usd: z.number(), at: z.number() }).optional(),
  /** There was no earlier price to hold it against, so it is not believed yet. */
  isFirst: z.boolean().optional(),
});
export type Track = z.infer<typeof trackSchema>;

/**
 * Believes a price unless it is more than half away from the last one believed. Then it takes a second reading, at
 * least `gapMs` newer, that is off in the same direction. A first price takes a second one near it.
 */
export function follow(track: Track | undefined, seen: { usd: number; at: number }, gapMs: number): Track {
  if (!track) return seen;
  const isNear = Math.abs(seen.usd - track.usd) <= track.usd / 2;
  if (track.isFirst) {
    if (seen.at - track.at < gapMs) return track;
    return isNear ? seen : { ...seen, isFirst: true };
  }
  if (isNear) return seen;
  const { doubted } = track;
  if (!doubted || doubted.usd > track.usd !== seen.usd > track.usd) return { ...track, doubted: seen };
  return seen.at - doubted.at >= gapMs ? seen : track;
}
