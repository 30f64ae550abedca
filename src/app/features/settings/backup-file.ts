import { BackupError, looksLikeBackup, readBackup, type Backup } from '@core/backup/backup';
import { LIMITS } from '@core/limits';

/** Past the limit for imports, since a full ledger's backup must come back. No browser holds a much longer string. */
const LARGEST_BACKUP_BYTES = 500_000_000;

/** Throws an error whose message names the file and what is wrong with it. */
export async function readBackupFile(file: File): Promise<Backup> {
  try {
    const start = new Uint8Array(await file.slice(0, 4_000).arrayBuffer());
    const decoder = new TextDecoder(encodingOf(start));
    const limit = looksLikeBackup(decoder.decode(start)) ? LARGEST_BACKUP_BYTES : LIMITS.fileBytes;
    if (file.size > limit) throw new BackupError('too-large', `is larger than ${limit / 1e6} MB.`);
    return readBackup(decoder.decode(await file.arrayBuffer()));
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
