/** Seeded, so that a failure can be repeated. */
export const SEEDED = { seed: 1, numRuns: 200 } as const;

/** Writes a count of 10^-places without the decimal library, to check it against. */
export function fromUnits(units: bigint, places = 18): string {
  const digits = units.toString().padStart(places + 1, '0');
  const point = digits.length - places;
  return `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
}
