import { VAULT_ERRORS, type VaultErrorCode } from '@core/sync/api';
import { ApiError } from '../http/errors';

/** Devices show these to their users. */
const MESSAGES: Record<VaultErrorCode, string> = {
  'sync-off': 'Sync is turned off on this server.',
  'unknown-vault': 'The server has nothing under this sync code.',
  behind: 'Another device synced first.',
  'vault-erased': 'The copy on the server was erased.',
  'vault-moved': 'The sync code was changed.',
  'too-many-vaults': 'This server takes no more new sync codes today. Try again tomorrow.',
  'vault-full': 'The copy on the server has reached its size limit.',
  'store-full': 'This server has no more room for sync. Its owner can raise the limit.',
};

export function refusal(code: VaultErrorCode, message = MESSAGES[code]): ApiError {
  return new ApiError(VAULT_ERRORS[code], code, message);
}
