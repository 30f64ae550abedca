import * as z from 'zod';
import type { DailyPoint, DayNumber, Days } from '../market/sources/past-prices';
import type { SourceName } from '../market/sources/sources';

const HOUR_MS = 3_600_000;

/** How long a source is believed that it has nothing for a day. */
export const BELIEVED_MS = {
  /** Before and after what it has. */
  edges: 7 * 24 * HOUR_MS,
  /** An empty answer may be a passing fault. */
  nothing: 6 * HOUR_MS,
  /** The latest days may only be late. */
  latest: HOUR_MS / 2,
};

const points = z.array(z.tuple([z.int(), z.string()]));
const blank = z.object({ source: z.string(), from: z.int(), to: z.int(), until: z.number().nullable() });

export const dailyRecordSchema = z.object({
  /** From the main source, and never fetched again. */
  own: points,
  /** From stand-ins, until the main source has those days. */
  borrowed: points,
  /** Days that a source is not to be asked about until then, or ever if that is null. */
  blanks: z.array(blank),
});
export type DailyRecord = z.infer<typeof dailyRecordSchema>;
export type Blank = z.infer<typeof blank>;

export const NO_DAYS: DailyRecord = { own: [], borrowed: [], blanks: [] };

/** Oldest first. Of two points for a day, the later in the list wins. */
export function byDay(list: readonly DailyPoint[]): DailyPoint[] {
  return [...new Map(list)].sort(([a], [b]) => a - b);
}

/** All that either knows, so that instances may store what they have in any order. */
export function joinRecords(a: DailyRecord, b: DailyRecord, now: number): DailyRecord {
  const own = byDay([...b.own, ...a.own]);
  const ownDays = new Set(own.map(([day]) => day));
  const borrowed = byDay([...b.borrowed, ...a.borrowed]).filter(([day]) => !ownDays.has(day));
  const blanks = new Map([...a.blanks, ...b.blanks].map((one) => [JSON.stringify(one), one]));
  return { own, borrowed, blanks: [...blanks.values()].filter((one) => holds(one, now)) };
}

function holds({ until }: Blank, now: number): boolean {
  return until === null || now < until;
}

/** What an answer says about the days that it left out. Between two of its points, that is final. */
export function blanksOf(
  source: SourceName,
  asked: Days,
  answer: DailyPoint[],
  isLatest: boolean,
  now: number,
): Blank[] {
  const [first, last] = [answer[0]?.[0], answer.at(-1)?.[0]];
  const endUntil = (ms: number): number => now + (isLatest ? BELIEVED_MS.latest : ms);
  if (first === undefined || last === undefined) return [{ source, ...asked, until: endUntil(BELIEVED_MS.nothing) }];
  return [
    { source, from: asked.from, to: first - 1, until: now + BELIEVED_MS.edges },
    ...(answer.length <= last - first ? [{ source, from: first, to: last, until: null }] : []),
    { source, from: last + 1, to: asked.to, until: endUntil(BELIEVED_MS.edges) },
  ].filter(({ from, to }) => from <= to);
}

/** The days of `within` that have none of these points and are in none of these blanks, newest first. */
export function openDays(
  within: Days,
  known: readonly DailyPoint[],
  blanks: readonly Blank[],
  now: number,
): DayNumber[] {
  const isClosed = new Uint8Array(within.to + 1);
  for (const [day] of known) isClosed[day] = 1;
  for (const one of blanks) if (holds(one, now)) isClosed.fill(1, one.from, one.to + 1);
  const open: DayNumber[] = [];
  for (let day = within.to; day >= within.from; day--) if (!isClosed[day]) open.push(day);
  return open;
}

/** The fewest calls of at most `size` days that cover `days`, which are newest first. */
export function pagesOf(days: readonly DayNumber[], size: number): Days[] {
  const pages: Days[] = [];
  for (const day of days) {
    const page = pages.at(-1);
    if (page && page.to - day < size) page.from = day;
    else pages.push({ from: day, to: day });
  }
  return pages;
}
