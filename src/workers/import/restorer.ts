import type { Backup } from '@core/backup/backup';
import { planRestore, previewRestore, type RestoreMode, type RestorePreview } from '@core/backup/restore';
import type { Coin } from '@core/portfolio/valuation';
import { bookOf } from '@core/records/book';
import { checkRoomFor } from '@core/records/room';
import { changeIds } from '../../device/random-id';
import { byKey } from '../../device/record-pages';
import { readRecords, writePlanned } from '../../device/stored-records';
import { pack, type PackedWrite } from './packed-write';
import { readBackupFile } from './read-backup-file';

/** With amounts as strings, since a `Decimal` does not survive the way to the page. */
export interface ShownRestore extends Omit<RestorePreview, 'holdings'> {
  readonly holdings: readonly { coin: Coin; before: string; after: string }[];
}

/** All that the restore screen can ask of its worker. The backup's records never leave it. */
export class Restorer {
  private backup: Backup | null = null;

  /** Resolves to when the backup was made, or to null if `passphrase` does not open it. */
  async open(file: File, passphrase: string | null): Promise<string | null> {
    this.backup = null;
    const backup = await readBackupFile(file, passphrase);
    if (backup === 'locked') return null;
    this.backup = backup;
    return backup.createdAt;
  }

  async previews(): Promise<Record<RestoreMode, ShownRestore>> {
    const [{ records }, stored] = [this.opened(), byKey(await readRecords())];
    const preview = (mode: RestoreMode): ShownRestore => {
      const { holdings, ...counts } = previewRestore(stored, records, mode);
      return {
        ...counts,
        holdings: holdings.map(({ coin, before, after }) => ({
          coin,
          before: before.toFixed(),
          after: after.toFixed(),
        })),
      };
    };
    return { merge: preview('merge'), replace: preview('replace') };
  }

  async restore(mode: RestoreMode): Promise<PackedWrite> {
    const { records } = this.opened();
    const written = await writePlanned((stored) => {
      const writes = planRestore(stored, records, mode, changeIds());
      checkRoomFor(bookOf(stored.values()), writes);
      return writes;
    });
    return pack(written);
  }

  private opened(): Backup {
    if (!this.backup) throw new Error('Choose the backup file again.');
    return this.backup;
  }
}
