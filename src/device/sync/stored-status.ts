import type { Ending, Vault } from '@core/sync/api';
import type { Position } from '@core/sync/position';
import type { SyncOn, SyncStatus } from '@core/sync/status';
import { pagesChanged, reading, readStamps, type Reading, type Stamps } from '../record-pages';

export const SYNC_TAG = 'vault';
export const STATE_KEY = 'sync';

/** All that a device keeps about the vault that it syncs with. */
export interface Link extends Pick<SyncOn, 'code' | 'syncedAt' | 'heldBack' | 'failure'> {
  readonly version: 1;
  readonly writer: string;
  /** Until the server has confirmed a code that was entered here, this device must not make its vault. */
  readonly isJoining: boolean;
  /** Earlier codes whose vaults the server has yet to close. */
  readonly retiring: readonly string[];
  readonly position: Position | null;
  /** The stamps of the pages whose records are all in the log. Any other stamp is an entry in the outbox. */
  readonly sent: Stamps;
  readonly vault: Vault | null;
}

export interface Unlinked {
  readonly code: null;
  /** Kept, so that a device that joins again can finish what it had begun to send. */
  readonly writer: string | null;
  readonly ended: Ending | null;
}

export async function readState(transaction: Reading): Promise<Link | Unlinked> {
  const stored = (await transaction.objectStore('device').get(STATE_KEY)) as Link | Unlinked | undefined;
  return stored ?? { code: null, writer: null, ended: null };
}

export function readSyncStatus(): Promise<SyncStatus> {
  return reading(async (transaction) => {
    const state = await readState(transaction);
    if (state.code === null) return { isOn: false, ended: state.ended };
    const { code, syncedAt, heldBack, failure, vault, position, writer } = state;
    const isBehind = (vault?.head ?? 0) > (position?.head ?? 0);
    return {
      isOn: true,
      code,
      syncedAt,
      heldBack,
      failure,
      vault,
      isWaiting: pagesChanged(await readStamps(transaction), state.sent).length > 0,
      isIncomplete: state.isJoining || isBehind || (position?.unfinished ?? []).some((other) => other !== writer),
      isOldCodeValid: state.retiring.length > 0,
    };
  });
}
