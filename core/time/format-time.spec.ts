import { afterEach, expect, it, vi } from 'vitest';
import { ageOf, localDate, momentOf } from './format-time';

const now = Date.parse('2026-03-10T02:00:00Z');

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['2026-03-10T01:59:58Z', 'just now'],
  ['2026-03-10T01:59:48Z', '12 s ago'],
  ['2026-03-10T01:00:01Z', '59 min ago'],
  ['2026-03-08T02:00:01Z', '47 h ago'],
  ['2026-02-10T02:00:00Z', '28 days ago'],
  ['2026-03-10T02:00:30Z', 'just now'],
  ['2026-03-11T02:00:00Z', 'age unknown'],
])('gives the age of %s as %s', (time, age) => {
  expect(ageOf(Date.parse(time), now)).toBe(age);
});

it.each([
  ['UTC', '2026-03-10T00:42:00Z', '00:42 today'],
  ['UTC', '2026-03-09T23:42:00Z', '9 Mar, 23:42'],
  ['America/New_York', '2026-03-09T23:42:00Z', '19:42 today'],
  ['UTC', '2025-03-10T00:42:00Z', '10 Mar 2025, 00:42'],
])('in %s writes %s as %s', (zone, time, text) => {
  vi.stubEnv('TZ', zone);
  expect(momentOf(Date.parse(time), now, 'en-GB')).toBe(text);
});

it('takes the date from the local calendar', () => {
  vi.stubEnv('TZ', 'Pacific/Honolulu');
  expect(localDate(now)).toBe('2026-03-09');
});
