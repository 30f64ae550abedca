import type { Day } from '../history/history';

const DAY_MS = 86_400_000;

/** The UTC day of a transaction's date, which is always stored in UTC. */
export function dayOf(instant: string): Day {
  return instant.slice(0, 10);
}

export function addDays(day: Day, days: number): Day {
  return dayOf(new Date(Date.parse(day) + days * DAY_MS).toISOString());
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}
