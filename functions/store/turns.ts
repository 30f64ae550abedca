import type { CollectionReference, DocumentData, Firestore, WriteBatch } from 'firebase-admin/firestore';
import { recordIn, tryCommit } from './records';

const MOST_TRIES = 20;

/**
 * Each state that servers may race for has an empty document named after its turn. A batch that deletes it, on condition
 * that it exists, commits for one racer only. That takes no read and no lock, and leaves nothing to clean up.
 */
export function endTurn(db: Firestore, batch: WriteBatch, turn: string): void {
  batch.delete(db.collection('turns').doc(turn), { exists: true });
}

export function beginTurn(db: Firestore, batch: WriteBatch, turn: string): void {
  batch.set(db.collection('turns').doc(turn), {});
}

interface Layout<State> {
  collection: string;
  idOf(state: State): string;
  /** The fields that queries filter or sort by. */
  fieldsOf(state: State): DocumentData;
  /** Adds writes that must go with every change. */
  onChange?(batch: WriteBatch, from: State | undefined, to: State | undefined): void;
}

/** A collection whose records change only from a known state to the next. */
export class TurnCollection<State extends { turn: string }> {
  readonly all: CollectionReference;

  constructor(
    private readonly db: Firestore,
    private readonly layout: Layout<State>,
  ) {
    this.all = db.collection(layout.collection);
  }

  async get(id: string): Promise<State | undefined> {
    return recordIn(await this.all.doc(id).get());
  }

  documentOf(state: State): DocumentData {
    return { ...this.layout.fieldsOf(state), json: JSON.stringify(state) };
  }

  /** Adds to `batch` the writes that make `from` into `to`. Undefined stands for no record. */
  change(from: State | undefined, to: State | undefined, batch = this.db.batch()): WriteBatch {
    const { db, layout } = this;
    if (from) endTurn(db, batch, from.turn);
    if (to) {
      const document = this.all.doc(layout.idOf(to));
      if (from) batch.set(document, this.documentOf(to));
      else batch.create(document, this.documentOf(to));
      beginTurn(db, batch, to.turn);
    } else if (from) {
      batch.delete(this.all.doc(layout.idOf(from)));
    }
    layout.onChange?.(batch, from, to);
    return batch;
  }

  /** Replaces or removes a record, whatever state it is in. */
  async overwrite(id: string, to: State | undefined): Promise<void> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const from = await this.get(id);
      if ((!from && !to) || (await tryCommit(this.change(from, to)))) return;
    }
    throw new Error(`A record in ${this.layout.collection} keeps changing.`);
  }

  async removeAllOf(device: string): Promise<void> {
    const { docs } = await this.all.where('device', '==', device).get();
    await Promise.all(docs.map(({ id }) => this.overwrite(id, undefined)));
  }
}
