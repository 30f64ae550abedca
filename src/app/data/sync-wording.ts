// What both the banner and Settings say about sync.
import type { Ending } from '@core/sync/api';
import type { SyncOn } from '@core/sync/status';

export const ENDINGS: Record<Ending, string> = {
  erased: 'Sync has stopped: another device erased the copy on the server. Your holdings are still on this device.',
  moved: 'Sync has stopped: the code was changed on another device. Your holdings are still on this device.',
};

export const INCOMPLETE = 'Not everything from your other devices has arrived yet, so figures may be incomplete.';
export const OLD_CODE_VALID = 'The old code still works, until this device reaches the server again.';

export function failureText({ reason, message }: NonNullable<SyncOn['failure']>): string {
  const isHeldUp = ['unreachable', 'refused', 'full'].includes(reason);
  return isHeldUp ? `${message} What you enter is kept on this device, and is sent once it can be.` : message;
}

export function heldBackText(count: number, locale: string): string {
  const entries = count === 1 ? '1 entry' : `${count.toLocaleString(locale)} entries`;
  return `${entries} on this device cannot be synced, so your other devices may show other figures.`;
}

export function conflictsText(count: number, locale: string): string {
  return `${count === 1 ? '1 entry was' : `${count.toLocaleString(locale)} entries were`} changed on two devices.`;
}
