import type { Summary } from '@core/alerts/api';
import { Temporal } from 'temporal-polyfill';

export function isTimeZone(timeZone: string): boolean {
  try {
    // Temporal alone would also take a whole date with a zone in it.
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    // Intl has no way to check a name but to throw.
    return false;
  }
}

export interface Occurrence {
  /** The local date. */
  day: string;
  at: number;
}

/**
 * The summary's time on each local day from yesterday to three days ahead. A time that the clocks skip comes that much
 * later, and one that they repeat counts the first time.
 */
export function occurrencesAround({ time, timeZone }: Summary, now: number): Occurrence[] {
  const today = Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timeZone).toPlainDate();
  return [-1, 0, 1, 2, 3].map((days) => {
    const day = today.add({ days });
    return { day: day.toString(), at: day.toZonedDateTime({ timeZone, plainTime: time }).epochMilliseconds };
  });
}
