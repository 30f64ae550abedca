import type { Documents } from '@server/store/store';
import type { DocumentReference, Firestore, WriteBatch } from 'firebase-admin/firestore';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { tryCommit } from './records';

/** A Firestore document holds 1 MiB, its name included. */
const PART_BYTES = 1_000_000;

/** JSON values of any size up to a request's 10 MiB: compressed, and cut into parts when that is not enough. */
export class FirestoreDocuments implements Documents {
  constructor(private readonly db: Firestore) {}

  async get(name: string): Promise<unknown> {
    for (let count = 1; ;) {
      // One call reads at one instant, so the parts are never of two different values.
      const parts = await this.db.getAll(...Array.from({ length: count }, (_, index) => this.part(name, index)));
      if (!parts[0]?.exists) return undefined;
      if (parts[0].get('parts') === count) {
        const packed = Buffer.concat(parts.map((part) => part.get('bytes')));
        return JSON.parse((await promisify(gunzip)(packed)).toString());
      }
      count = parts[0].get('parts');
    }
  }

  async set(name: string, value: unknown): Promise<void> {
    await (await this.write(this.db.batch(), 'set', name, value)).commit();
  }

  async create(name: string, value: unknown): Promise<void> {
    await tryCommit(await this.write(this.db.batch(), 'create', name, value));
  }

  /** Adds the writes to `batch`. Parts left over from a longer value stay, unread, until it grows again. */
  async write(batch: WriteBatch, mode: 'set' | 'create', name: string, value: unknown): Promise<WriteBatch> {
    const packed = await promisify(gzip)(JSON.stringify(value));
    const parts = Math.ceil(packed.length / PART_BYTES);
    for (let index = 0; index < parts; index++) {
      const fields = { parts, bytes: packed.subarray(index * PART_BYTES, (index + 1) * PART_BYTES) };
      if (mode === 'create') batch.create(this.part(name, index), fields);
      else batch.set(this.part(name, index), fields);
    }
    return batch;
  }

  private part(name: string, index: number): DocumentReference {
    return this.db.collection('documents').doc(`${encodeURIComponent(name)}#${index}`);
  }
}
