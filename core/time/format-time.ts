const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** A time far ahead of `now` shows a wrong clock, and must not pass for fresh. */
export function ageOf(time: number, now: number): string {
  const age = now - time;
  if (age < -10 * MINUTE) return 'age unknown';
  if (age < 5_000) return 'just now';
  if (age < MINUTE) return `${Math.floor(age / 1_000)} s ago`;
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  if (age < 2 * DAY) return `${Math.floor(age / HOUR)} h ago`;
  return `${Math.floor(age / DAY)} days ago`;
}

/** The day in local time, with its year unless that is this year. */
export function dayOf(time: number, now: number, locale: string): string {
  const isThisYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return new Date(time).toLocaleDateString(locale, {
    day: 'numeric',
    month: 'short',
    year: isThisYear ? undefined : 'numeric',
  });
}

export function momentOf(time: number, now: number, locale: string): string {
  const clock = new Date(time).toLocaleTimeString(locale, { timeStyle: 'short' });
  return localDate(time) === localDate(now) ? `${clock} today` : `${dayOf(time, now, locale)}, ${clock}`;
}

/** YYYY-MM-DD in local time, as date fields hold it. */
export function localDate(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString().slice(0, 10);
}
