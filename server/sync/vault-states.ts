// The states that a vault goes through. Each has a turn of its own.
import type { Ending } from '@core/sync/api';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import type { OpenVault, Tombstone } from '../store/vault-store';

export const DAY_MS = 86_400_000;
const TAG_BYTES = 16;

export const dayOf = (time: number): number => Math.floor(time / DAY_MS);

/** Idle days count from the end of the UTC day, so that only a day's first call moves the expiry. */
const expiryFrom = (now: number, idleDays: number): number => (dayOf(now) + 1 + idleDays) * DAY_MS;

export function newVault(key: string, now: number, idleDays: number): OpenVault {
  const epoch = randomBytes(TAG_BYTES).toString('base64url');
  const log = { epoch, digest: epoch, head: 0, first: 1, start: 0, end: 0 };
  return {
    key,
    turn: randomUUID(),
    madeAt: now,
    ...log,
    expiresAt: expiryFrom(now, idleDays),
    day: dayOf(now),
    writes: 0,
  };
}

/** Gives `vault` itself if it has been used today. */
export function renewed(vault: OpenVault, now: number, idleDays: number): OpenVault {
  if (vault.day === dayOf(now)) return vault;
  return { ...vault, turn: randomUUID(), expiresAt: expiryFrom(now, idleDays), day: dayOf(now), writes: 0 };
}

export function appended(vault: OpenVault, batch: Buffer): OpenVault {
  const digest = createHash('sha256').update(batch).digest().toString('base64url', 0, TAG_BYTES);
  const { head, end, writes } = vault;
  return { ...vault, turn: randomUUID(), digest, head: head + 1, end: end + batch.length, writes: writes + 1 };
}

export function trimmed(vault: OpenVault, first: number, start: number): OpenVault {
  return { ...vault, turn: randomUUID(), first, start, writes: vault.writes + 1 };
}

export function tombstone(key: string, madeAt: number, ending: Ending): Tombstone {
  return { key, turn: randomUUID(), madeAt, ending };
}
