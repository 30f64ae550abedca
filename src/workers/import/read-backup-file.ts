import { BackupError, looksLikeBackup, readBackup, readBackupByLine, type Backup } from '@core/backup/backup';
import { LIMITS } from '@core/limits';
import { decryptBackup, looksEncrypted } from '../../device/backup-cipher';

/** Past the limit for imports, since a full ledger's backup must come back. No browser holds a much larger buffer. */
const LARGEST_BACKUP_BYTES = 2_000_000_000;
const LONGEST_STRING = 500_000_000;

/** Resolves to `locked` for an encrypted file that `passphrase` does not open. Throws an error that names the file. */
export async function readBackupFile(file: File, passphrase: string | null): Promise<Backup | 'locked'> {
  try {
    const start = new Uint8Array(await file.slice(0, 4_000).arrayBuffer());
    const decoder = new TextDecoder(encodingOf(start));
    const opening = decoder.decode(start);
    const limit = looksLikeBackup(opening) ? LARGEST_BACKUP_BYTES : LIMITS.fileBytes;
    if (file.size > limit) throw new BackupError('too-large', `is larger than ${limit / 1e6} MB.`);
    const read = (bytes: ArrayBuffer): Backup =>
      bytes.byteLength > LONGEST_STRING ? readBackupByLine(new Uint8Array(bytes)) : readBackup(decoder.decode(bytes));
    if (!looksEncrypted(opening)) return read(await file.arrayBuffer());

    if (!isSecureContext)
      throw new BackupError(
        'not-a-backup',
        'is encrypted, and browsers can open that only at an https address or localhost.',
      );
    const plain =
      passphrase === null ? null : await decryptBackup(new Uint8Array(await file.arrayBuffer()), passphrase);
    return plain ? read(plain) : 'locked';
  } catch (error) {
    throw new Error(`“${file.name}” ${error instanceof BackupError ? error.message : 'could not be read.'}`, {
      cause: error,
    });
  }
}

/** Some editors save as UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
