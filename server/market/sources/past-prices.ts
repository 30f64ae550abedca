import { toReading } from './reading';
import { SourceError } from './source-client';

export const DAY_MS = 86_400_000;
/** Sources answer with the price nearest to the time asked for, which may be 23:59 or, for a quiet coin, hours off. */
const NEAR_MIDNIGHT_MS = 3 * 3_600_000;

/** Whole UTC days since 1970. */
export type DayNumber = number;
/** Both ends included. */
export interface Days {
  from: DayNumber;
  to: DayNumber;
}
export type DailyPoint = [day: DayNumber, figure: string];
export type TimedPoint = [ms: number, usd: string];

/** Evenly spaced times, in milliseconds. */
export interface Steps {
  start: number;
  stepMs: number;
  count: number;
}

export const dayNumberOf = (ms: number): DayNumber => Math.floor(ms / DAY_MS);
export const dateOf = (day: DayNumber): string => new Date(day * DAY_MS).toISOString().slice(0, 10);

/** The first day whose close could be the price at `ms`. */
export const firstCloseAfter = (ms: number): DayNumber => Math.ceil((ms - NEAR_MIDNIGHT_MS) / DAY_MS) - 1;

/** Oldest first, without what cannot be a price. */
export function toTimedPoints(rows: readonly (readonly [ms: number, usd: unknown])[], now: number): TimedPoint[] {
  return rows
    .flatMap(([at, usd]) => toReading({ usd, at }, now) ?? [])
    .map(({ at, usd }): TimedPoint => [Math.round(at), usd])
    .sort(([a], [b]) => a - b);
}

/** A price at midnight closes the day before. Points at other hours are no close, and are left out. */
export function closesAtMidnight(points: readonly TimedPoint[], { from, to }: Days): DailyPoint[] {
  const nearest = new Map<DayNumber, { offMs: number; usd: string }>();
  for (const [ms, usd] of points) {
    const day = Math.round(ms / DAY_MS) - 1;
    const offMs = Math.abs(ms - (day + 1) * DAY_MS);
    const isNearest = offMs <= (nearest.get(day)?.offMs ?? NEAR_MIDNIGHT_MS);
    if (isNearest && day >= from && day <= to) nearest.set(day, { offMs, usd });
  }
  return [...nearest].map(([day, { usd }]) => [day, usd]);
}

/** For a `catch`: a source that has nothing on a coin or a period has not failed. */
export function noneIfNotFound(error: unknown): never[] {
  if (error instanceof SourceError && error.status === 404) return [];
  throw error;
}
