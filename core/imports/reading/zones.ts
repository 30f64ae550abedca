const [MINUTE, DAY] = [60_000, 86_400_000];
const WEEK = 7 * DAY;

/** Turns a wall-clock time, counted as if it were UTC, into the instant that it names. Both are in milliseconds. */
export type Zone = (wallTime: number) => number;

export const UTC: Zone = (wallTime) => wallTime;

/** `Z`, `UTC`, `+02:00`, `-0400` or `GMT+7`, in milliseconds ahead of UTC. */
export function fixedOffset(text: string): number | undefined {
  if (/^(?:Z|UTC|GMT)$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)? ?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/i.exec(text) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE : undefined;
}

/** By an IANA name or a fixed offset. Undefined if it is neither. */
export function zoneNamed(name: string): Zone | undefined {
  const offset = fixedOffset(name);
  if (offset !== undefined) return offset === 0 ? UTC : (wallTime) => wallTime - offset;
  try {
    return zoneOf(new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' }));
  } catch {
    return undefined;
  }
}

/** Asking `Intl` for each row would take longer than all the rest, so it is asked once for each week of the file. */
function zoneOf(format: Intl.DateTimeFormat): Zone {
  const known = new Map<number, number>();
  const ask = (time: number): number => {
    let offset = known.get(time);
    if (offset === undefined)
      known.set(time, (offset = fixedOffset(/GMT(?:[+-]\d\d:\d\d)?/.exec(format.format(time))?.[0] ?? '') ?? 0));
    return offset;
  };
  const offsetAt = (time: number): number => {
    const week = Math.floor(time / WEEK) * WEEK;
    return ask(week) === ask(week + WEEK) ? ask(week) : ask(Math.floor(time / (15 * MINUTE)) * 15 * MINUTE);
  };
  // A time that a change of the clocks repeats or leaves out is read by the offset before the change.
  return (wallTime) => {
    const [before, after] = [offsetAt(wallTime - DAY), offsetAt(wallTime + DAY)];
    const isAfter = before !== after && offsetAt(wallTime - before) !== before && offsetAt(wallTime - after) === after;
    return wallTime - (isAfter ? after : before);
  };
}
