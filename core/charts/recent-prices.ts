/** As [time, US dollars], oldest first. */
export type RecentPrices = readonly (readonly [number, string])[];

/** Sources skip points now and then. A longer silence is drawn as a gap. */
export const RECENT_CARRY_MS = 3 * 3_600_000;

export function priceAt(points: RecentPrices | undefined, time: number): number | null {
  const point = points?.findLast(([at]) => at <= time) ?? points?.[0];
  return point && Math.abs(time - point[0]) <= RECENT_CARRY_MS ? Number(point[1]) : null;
}

/** What a dollar is worth in the currency shown: a fixed rate, or the inverse of a coin's price. */
export type RecentUnit = { readonly rate: number } | { readonly coin: RecentPrices };

export function inUnit(usd: number | null, unit: RecentUnit, time: number): number | null {
  if (usd === null) return null;
  if ('rate' in unit) return usd * unit.rate;
  const price = priceAt(unit.coin, time);
  return price ? usd / price : null;
}
