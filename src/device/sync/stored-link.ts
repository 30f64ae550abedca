import type { Ending } from '@core/sync/api';
import { announce } from '../changes';
import { randomId } from '../random-id';
import { reading, writing, type Writing } from '../record-pages';
import { forgetSeen } from './outbox';
import { STATE_KEY, readState, type Link, type Unlinked } from './stored-status';

/** Sync was stopped or given another code while it ran. */
export class Interrupted extends Error {}

export async function readLink(): Promise<Link | null> {
  const state = await reading(readState);
  return state.code === null ? null : state;
}

/** Does nothing if `isWanted` says no to what is stored, which another tab may have changed. */
export function startLink(
  start: Pick<Link, 'code'> & Partial<Pick<Link, 'isJoining' | 'retiring'>>,
  isWanted: (code: string | null) => boolean,
): Promise<void> {
  return replaceState(isWanted, (state) => ({
    version: 1,
    writer: state.writer ?? randomId().slice(0, 12),
    isJoining: false,
    retiring: state.code === null ? [] : state.retiring.filter((code) => code !== start.code),
    position: null,
    sent: {},
    vault: null,
    syncedAt: null,
    heldBack: 0,
    failure: null,
    ...start,
  }));
}

export function endLink(ended: Ending | null, isWanted: (code: string | null) => boolean): Promise<void> {
  return replaceState(isWanted, ({ writer }) => ({ code: null, writer, ended }));
}

/** Stores what `change` returns in the same transaction as what it writes. Throws if `link` is no longer as stored. */
export async function updateLink(
  link: Link,
  change: (transaction: Writing) => Partial<Link> | Promise<Partial<Link>>,
): Promise<Link> {
  const updated = await writing(async (transaction) => {
    const state = await readState(transaction);
    if (state.code !== link.code || state.position?.digest !== link.position?.digest) return null;
    const next = { ...state, ...(await change(transaction)) };
    await transaction.objectStore('device').put(next, STATE_KEY);
    return next;
  });
  if (!updated) throw new Interrupted();
  return updated;
}

async function replaceState(
  isWanted: (code: string | null) => boolean,
  next: (state: Link | Unlinked) => Link | Unlinked,
): Promise<void> {
  await writing(async (transaction) => {
    const state = await readState(transaction);
    if (!isWanted(state.code)) return;
    await forgetSeen(transaction);
    await transaction.objectStore('device').put(next(state), STATE_KEY);
  });
  announce('sync');
}
