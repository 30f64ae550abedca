import { PAGE } from '@core/sync/api';
import type { BatchRange, OpenVault } from '@server/store/vault-store';
import type { CollectionReference, DocumentReference, Firestore, WriteBatch } from 'firebase-admin/firestore';
import { recordsOf } from './records';

/** A commit may touch 10 MiB, and the documents that it deletes count. */
const DELETES_AT_ONCE = 40;

/** The vaults' batches, in a collection for each epoch. An epoch is never used twice, so leftovers are never read. */
export class FirestoreBatches {
  constructor(private readonly db: Firestore) {}

  add(commit: WriteBatch, { epoch, head, end }: OpenVault, bytes: Buffer): void {
    commit.create(this.log(epoch).doc(`${head}`), { end, bytes });
  }

  async get(epoch: string, number: number): Promise<{ start: number; end: number; bytes: Buffer } | undefined> {
    const batch = await this.log(epoch).doc(`${number}`).get();
    if (!batch.exists) return undefined;
    const { end, bytes } = batch.data() as { end: number; bytes: Buffer };
    return { start: end - bytes.length, end, bytes };
  }

  async page(vault: OpenVault, number: number): Promise<Buffer[]> {
    const first = await this.get(vault.epoch, number);
    if (!first) return [];
    if (number === vault.head) return [first.bytes];
    // Asking by position in bytes reads only the batches that fit.
    const { docs } = await this.log(vault.epoch)
      .where('end', '>', first.end)
      .where('end', '<=', Math.min(vault.end, first.start + PAGE.bytes))
      .orderBy('end')
      .limit(PAGE.batches - 1)
      .get();
    // A trim between the two reads leaves a gap.
    const following = docs.filter(({ id }, index) => Number(id) === number + 1 + index);
    return [first.bytes, ...following.map((batch): Buffer => batch.get('bytes'))];
  }

  /** Dropping can take many commits. The note lets `sweep` finish what a crash cut short. */
  noteDrop(commit: WriteBatch, range: BatchRange): void {
    commit.set(this.noteOf(range), { json: JSON.stringify(range) });
  }

  async drop(range: BatchRange): Promise<void> {
    const { epoch, before } = range;
    for (let first = range.first; first < before; first += DELETES_AT_ONCE) {
      const commit = this.db.batch();
      const next = Math.min(first + DELETES_AT_ONCE, before);
      for (let number = first; number < next; number++) commit.delete(this.log(epoch).doc(`${number}`));
      if (next < before) this.noteDrop(commit, { epoch, first: next, before });
      else commit.delete(this.noteOf(range));
      await commit.commit();
    }
  }

  async sweep(): Promise<void> {
    for (const range of await recordsOf<BatchRange>(this.db.collection('drops'))) await this.drop(range);
  }

  private log(epoch: string): CollectionReference {
    return this.db.collection('logs').doc(`epoch.${epoch}`).collection('batches');
  }

  private noteOf({ epoch, before }: BatchRange): DocumentReference {
    return this.db.collection('drops').doc(`${epoch}.${before}`);
  }
}
