import type { Reply } from './post';

/**
 * What a push service's reply means for us.
 * - `gone`: the subscription is over, and the device must make a new one.
 * - `unauthorized`: our keys, contact or clock are wrong. The subscription is not to blame.
 * - `refused`: the same message would be refused again.
 */
export type Verdict = 'accepted' | 'gone' | 'unauthorized' | 'refused' | 'unavailable';

export function verdictOf({ status, text }: Reply): Verdict {
  if (status === null || status === 408 || status === 429 || status >= 500) return 'unavailable';
  if (status >= 200 && status < 300) return 'accepted';
  if (status === 404 || status === 410 || (status === 400 && text.includes('VapidPkHashMismatch'))) return 'gone';
  return status === 401 || status === 403 ? 'unauthorized' : 'refused';
}

export const EXPLANATIONS: Record<Verdict, string> = {
  accepted: 'The push service accepted the message.',
  gone: 'The push service has ended this subscription. Turn notifications on again.',
  unauthorized:
    'The push service does not trust this server. Its operator should check the VAPID settings and the clock.',
  refused: 'The push service refused the message.',
  unavailable: 'The push service is busy or cannot be reached.',
};

const LONGEST_WAIT_MS = 24 * 3_600_000;

/** The time that `Retry-After` names, in seconds or as a date. 0 when it names none. */
export function quietUntilOf({ retryAfter = '' }: Reply, now: number): number {
  const until = /^\d+$/.test(retryAfter) ? now + 1000 * Number(retryAfter) : Date.parse(retryAfter);
  return until > now ? Math.min(until, now + LONGEST_WAIT_MS) : 0;
}
