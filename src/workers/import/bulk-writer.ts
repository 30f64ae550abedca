import { undoImport } from '@core/imports/plan/undo-import';
import { bookOf } from '@core/records/book';
import { completeEdits } from '@core/records/complete-edits';
import { checkRoomFor } from '@core/records/room';
import { planUndo } from '@core/records/undo';
import { changeIds } from '../../device/random-id';
import { versionsOf, writePlanned } from '../../device/stored-records';
import { pack, unpack, type PackedWrite } from './packed-write';

/** Takes back writes that may have touched every row. */
export class BulkWriter {
  async undoImport(importId: string, mark: string): Promise<PackedWrite> {
    const written = await writePlanned((stored) => {
      const book = bookOf(stored.values());
      return versionsOf(completeEdits(book, undoImport(book, importId, mark)), stored);
    });
    return pack(written);
  }

  async undo(packed: PackedWrite): Promise<PackedWrite> {
    const earlier = unpack(packed);
    const written = await writePlanned((stored) => {
      checkRoomFor(bookOf(stored.values()), earlier.undo);
      return planUndo(stored, earlier, changeIds());
    });
    return pack(written);
  }
}
