import type { Ending } from '@core/sync/api';
import { SyncError } from '@core/sync/status';
import { Refused, Unreachable } from '../api';
import { StorageError } from '../database';
import { isRefusal } from './vault-api';

const UNKNOWN =
  'This server has no copy under that code. Open Satchel on the device that shows the code, and check that both use ' +
  'the same address.';
const ENDINGS: Record<Ending, string> = {
  erased: 'The copy under that code was erased. Turn on sync to start a new one.',
  moved: 'That code was changed. Use the new one from the device that changed it.',
};

export function endingIn(error: unknown): Ending | null {
  if (isRefusal(error, 'vault-erased')) return 'erased';
  return isRefusal(error, 'vault-moved') ? 'moved' : null;
}

/** Rethrows what is a bug and no failure of sync. */
export function explain(error: unknown): SyncError {
  if (error instanceof SyncError) return error;
  if (error instanceof Unreachable) return new SyncError('unreachable', error.message);
  if (error instanceof StorageError) return new SyncError('storage', error.message);
  if (!(error instanceof Refused)) throw error;

  const ending = endingIn(error);
  if (ending) return new SyncError('refused', ENDINGS[ending]);
  switch (error.code) {
    case 'unknown-vault':
      return new SyncError('unknown', UNKNOWN);
    case 'vault-full':
    case 'store-full':
      return new SyncError('full', error.message);
    case 'not-found':
      return new SyncError('refused', 'This server runs a version of Satchel that has no sync.');
    default:
      // A proxy's way to say that the server is down.
      return error.code === null && error.status >= 502
        ? new SyncError('unreachable', new Unreachable().message)
        : new SyncError('refused', error.message);
  }
}
