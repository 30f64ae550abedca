import type { DailyAnswer, RecentAnswer, RecentRange } from './api';
import type { Day, Series } from './history';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const FRESH_MS: Record<RecentRange, number> = { '1d': 10 * MINUTE_MS, '1w': HOUR_MS };

/** A device's copy of daily closes or rates. */
export interface KeptDays {
  readonly points: Series;
  /** Nothing is missing up to this day, so only later ones are asked for. Null means asking for all. */
  readonly settledTo: Day | null;
  /** When the server last had nothing to add, and how long that holds. */
  readonly checked: { readonly at: number; readonly until: number } | null;
}

/** A device's copy of the last day or week, as [milliseconds, US dollars]. */
export interface KeptRecent {
  readonly points: [time: number, usd: string][];
  readonly fetchedAt: number;
  readonly checked: KeptDays['checked'];
}

/** A check in the future counts as old, so that a clock set back does not stop updates. */
export function isCurrent(kept: KeptDays | KeptRecent | undefined, now: number): boolean {
  return !!kept?.checked && now >= kept.checked.at - HOUR_MS && now < kept.checked.until;
}

/** Where both have a day, `newer` wins. */
export function mergeSeries<Point extends Series[number]>(older: readonly Point[], newer: readonly Point[]): Point[] {
  const byDay = new Map([...older, ...newer].map((point) => [point[0], point]));
  return [...byDay.values()].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Takes in the answer to a request that began at `kept.settledTo`. No day is dropped: a server may have lost some. */
export function withDays(kept: KeptDays | undefined, answer: DailyAnswer, now: number): KeptDays {
  const from = kept?.settledTo ?? null;
  const known = new Map(kept?.points);
  const isNothingNew = answer.points.every(([day, figure]) => known.get(day) === figure);
  const points = kept && isNothingNew ? kept.points : mergeSeries(kept?.points ?? [], answer.points);

  const lacksEarlierDays = (answer.total ?? 0) > points.length;
  if (lacksEarlierDays && from !== null) return { points, settledTo: null, checked: null };
  if (!answer.complete) return { points, settledTo: from, checked: null };

  const midnight = now - (now % DAY_MS);
  // Just after midnight, a source may not have yesterday's close yet.
  const mayImprove = answer.provisional || now - midnight < HOUR_MS;
  return {
    points,
    settledTo: answer.provisional ? from : (answer.points.at(-1)?.[0] ?? from),
    checked: { at: now, until: mayImprove ? now + HOUR_MS : midnight + DAY_MS },
  };
}

/** An answer that is empty, or ends sooner, does not take away what was there. */
export function withRecent(
  kept: KeptRecent | undefined,
  answer: RecentAnswer,
  range: RecentRange,
  now: number,
): KeptRecent {
  const points = answer.points.map(([time, usd]): [number, string] => [Date.parse(time), usd]);
  const checked = answer.complete ? { at: now, until: now + FRESH_MS[range] } : null;
  const end = points.at(-1)?.[0] ?? 0;
  if (kept && end < Math.min(now, kept.points.at(-1)?.[0] ?? 0)) return { ...kept, checked };
  // Old points, which are all that a server in trouble or a dead coin has, must not look fresh.
  const isFresh = answer.complete && now - end < 2 * HOUR_MS;
  return { points, fetchedAt: isFresh ? now : end, checked };
}
