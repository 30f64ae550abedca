import { describe, expect, it } from 'vitest';
import type { DailyAnswer, RecentAnswer } from './api';
import { isCurrent, withDays, withRecent } from './kept-series';

const at = (time: string) => Date.parse(`2025-06-${time}:00Z`);
const NOON = at('10T12:00');
const days = (closes: Record<string, string>, rest: Partial<DailyAnswer> = {}): DailyAnswer => ({
  points: Object.entries(closes)
    .sort()
    .map(([day, close]) => [`2025-06-${day}`, close]),
  complete: true,
  ...rest,
});
const whole = withDays(undefined, days({ '08': '1', '09': '2' }), NOON);

describe('daily series on a device', () => {
  it('rest until midnight once complete, and go on from their last day', () => {
    expect(whole.settledTo).toBe('2025-06-09');
    expect(['10T23:59', '11T00:00', '09T12:00'].map((time) => isCurrent(whole, at(time)))).toEqual([
      true,
      false,
      false,
    ]);
    const next = withDays(whole, days({ '09': '2', '10': '3' }, { total: 3 }), at('11T08:00'));
    expect([next.points.map(([, close]) => close), next.settledTo]).toEqual([['1', '2', '3'], '2025-06-10']);
  });

  it('are asked for in full until an answer is complete', () => {
    const part = withDays(undefined, days({ '09': '2' }, { complete: false }), NOON);
    expect([part.points, part.settledTo, isCurrent(part, NOON)]).toEqual([[['2025-06-09', '2']], null, false]);
  });

  it('ask for provisional days again within the hour, and take their replacements', () => {
    const borrowed = withDays(whole, days({ '10': '3.1' }, { provisional: true }), at('11T08:00'));
    expect([borrowed.settledTo, isCurrent(borrowed, at('11T09:00'))]).toEqual(['2025-06-09', false]);
    expect(withDays(borrowed, days({ '10': '3' }), at('11T09:00')).points.at(-1)).toEqual(['2025-06-10', '3']);
  });

  it('start over when the server has gained earlier days', () => {
    const next = withDays(whole, days({ '09': '2' }, { total: 9 }), NOON);
    expect([next.settledTo, isCurrent(next, NOON)]).toEqual([null, false]);
  });

  it('lose nothing to a server that has lost its store', () => {
    expect(withDays(whole, days({}, { total: 0 }), NOON).points).toBe(whole.points);
  });
});

it('keeps a recent chart through an empty answer, and dates an old one by its last point', () => {
  const answer: RecentAnswer = { points: [['2025-06-10T11:45:00.000Z', '5']], complete: true };
  const kept = withRecent(undefined, answer, '1d', NOON);
  expect(kept).toMatchObject({ points: [[at('10T11:45'), '5']], fetchedAt: NOON });
  expect([isCurrent(kept, at('10T12:09')), isCurrent(kept, at('10T12:10'))]).toEqual([true, false]);
  expect(withRecent(kept, { points: [], complete: false }, '1d', at('10T13:00'))).toEqual({ ...kept, checked: null });
  expect(withRecent(kept, answer, '1d', at('12T12:00')).fetchedAt).toBe(at('10T11:45'));
});
