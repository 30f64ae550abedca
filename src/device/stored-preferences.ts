import type { HoldingOrder } from '@core/portfolio/order';
import { announce } from './changes';
import { commit, withDatabase } from './database';

export interface DevicePreferences {
  readonly hidesAmounts: boolean;
  readonly order: HoldingOrder;
  readonly chartRange: string;
  readonly lastBackupAt: number | null;
  /** Where things stood at the last backup, or when its reminder was last put off. */
  readonly backupReminder: { readonly at: number | null; readonly changes: number };
}

export const DEFAULT_PREFERENCES: DevicePreferences = {
  hidesAmounts: false,
  order: { by: 'value', isReversed: false },
  chartRange: '1y',
  lastBackupAt: null,
  backupReminder: { at: null, changes: 0 },
};

export async function readPreferences(): Promise<DevicePreferences> {
  const stored = await withDatabase((database) => database.get('device', 'preferences'));
  return { ...DEFAULT_PREFERENCES, ...(stored as Partial<DevicePreferences> | undefined) };
}

export async function writePreferences(changed: Partial<DevicePreferences>): Promise<void> {
  await withDatabase((database) => {
    const transaction = database.transaction('device', 'readwrite');
    return commit(transaction, async () => {
      const stored = (await transaction.store.get('preferences')) as Partial<DevicePreferences> | undefined;
      await transaction.store.put({ ...stored, ...changed }, 'preferences');
    });
  });
  announce('preferences');
}
