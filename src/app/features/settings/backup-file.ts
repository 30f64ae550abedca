import { writeBackup } from '@core/backup/backup';
import type { StoredRecord } from '@core/records/record';
import { localDate } from '@core/time/format-time';
import { encryptBackup } from '../../../device/backup-cipher';

export async function writeBackupFile(
  records: readonly StoredRecord[],
  now: number,
  passphrase: string | null,
): Promise<File> {
  const name = `satchel-backup-${localDate(now)}`;
  const plain = new File(writeBackup({ createdAt: new Date(now).toISOString(), records }), `${name}.json`, {
    type: 'application/json',
  });
  if (passphrase === null) return plain;
  const sealed = await encryptBackup(new Uint8Array(await plain.arrayBuffer()), passphrase);
  return new File(sealed, `${name}.satchel`, { type: 'application/octet-stream' });
}
