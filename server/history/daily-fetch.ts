import type { DailyAnswer } from '@core/history/api';
import type { Gate } from '../market/gate';
import { dateOf, dayNumberOf, type DailyPoint, type DayNumber, type Days } from '../market/sources/past-prices';
import type { SourceName } from '../market/sources/sources';
import { NO_DAYS, blanksOf, byDay, dailyRecordSchema, joinRecords, pagesOf, type DailyRecord } from './daily-record';
import type { Draft, Kind } from './shelves';

const PAGES_AT_A_TIME = 4;

export interface DailySource {
  name: SourceName;
  gate: Gate;
  /** The most days that one call gives. */
  pageDays: number;
  isStandIn?: boolean;
  /** Whether its calls leave a part of the budget to others. */
  isOptional?: boolean;
  fetch(days: Days): Promise<DailyPoint[]>;
}

/** The last finished day. */
export const yesterday = (now: number): DayNumber => dayNumberOf(now) - 1;

/** What closes and rates have in common. */
export function dailyKind(now: () => number): Pick<Kind<DailyRecord>, 'schema' | 'empty' | 'join' | 'countPoints'> {
  return {
    schema: dailyRecordSchema,
    empty: NO_DAYS,
    join: (a, b) => joinRecords(a, b, now()),
    countPoints: ({ own, borrowed }) => own.length + borrowed.length,
  };
}

/** Asks for the days that are `open`, newest first, until there are none, time is up, or the source cannot be asked. */
export async function fetchOpenDays(
  draft: Draft<DailyRecord>,
  source: DailySource,
  open: () => DayNumber[],
  now: () => number,
): Promise<void> {
  async function fetchPage(days: Days): Promise<boolean> {
    const points = await source.gate.call(() => source.fetch(days), { isOptional: source.isOptional });
    if (!points) return false;
    const blanks = blanksOf(source.name, days, points, days.to >= yesterday(now()), now());
    draft.add({ ...NO_DAYS, [source.isStandIn ? 'borrowed' : 'own']: points, blanks });
    return true;
  }

  while (draft.hasTime) {
    const answered = await Promise.all(pagesOf(open(), source.pageDays).slice(0, PAGES_AT_A_TIME).map(fetchPage));
    if (answered.includes(true)) await draft.save();
    if (answered.length === 0 || answered.includes(false)) return;
  }
}

export function toAnswer(
  { own, borrowed }: DailyRecord,
  from: string | undefined,
): Pick<DailyAnswer, 'points' | 'total'> {
  const all = borrowed.length > 0 ? byDay([...borrowed, ...own]) : own;
  const start = from ? dayNumberOf(Date.parse(from)) : 0;
  return {
    points: all.filter(([day]) => day >= start).map(([day, figure]) => [dateOf(day), figure]),
    total: all.length,
  };
}
