import type { Trigger } from '@server/store/alert-store';
import type { CollectionReference, Firestore, QueryDocumentSnapshot, WriteBatch } from 'firebase-admin/firestore';
import { randomUUID } from 'node:crypto';
import type { FirestoreDocuments } from './documents';
import { tryCommit } from './records';
import { beginTurn, endTurn } from './turns';

const DOCUMENT = 'nearest-triggers.v1';
const BATCH_SIZE = 500;

/** A gauge, as approached from one direction. */
export type Side = Omit<Trigger, 'level'>;

export const sideKey = ({ gauge, direction }: Side): string => `${gauge} ${direction}`;

/**
 * The nearest trigger of every side, in one document, so that an idle check costs two reads at any number of alerts.
 * Whoever changes an alert only leaves a note, in the same batch, so writers never contend for that document. The next
 * reader looks up the sides that the notes name.
 */
export class NearestTriggers {
  private readonly notes: CollectionReference;

  constructor(
    private readonly db: Firestore,
    private readonly documents: FirestoreDocuments,
    private readonly lookUp: (side: Side) => Promise<Trigger | undefined>,
  ) {
    this.notes = db.collection('triggerNotes');
  }

  noteChange(batch: WriteBatch, sides: readonly Side[]): void {
    if (sides.length > 0) batch.create(this.notes.doc(), { json: JSON.stringify(sides) });
  }

  async read(): Promise<Trigger[]> {
    // Notes first: one that is gone by now has been worked into the document.
    const { docs: notes } = await this.notes.get();
    const stored = (await this.documents.get(DOCUMENT)) as { turn: string; triggers: Trigger[] } | undefined;
    if (notes.length === 0) return stored?.triggers ?? [];

    const sides = notes.flatMap((note) => JSON.parse(note.get('json')) as Side[]);
    const changed = new Map(sides.map((side) => [sideKey(side), side]));
    const found = await Promise.all([...changed.values()].map(this.lookUp));
    const unchanged = stored?.triggers.filter((trigger) => !changed.has(sideKey(trigger))) ?? [];
    const triggers = [...unchanged, ...found.filter((trigger) => trigger !== undefined)];
    // If another reader saved first, the notes stay: it may not have seen them all.
    if (await this.save(stored?.turn, triggers)) await this.discard(notes);
    return triggers;
  }

  private async save(lastTurn: string | undefined, triggers: Trigger[]): Promise<boolean> {
    const batch = this.db.batch();
    const turn = randomUUID();
    if (lastTurn) endTurn(this.db, batch, lastTurn);
    await this.documents.write(batch, lastTurn ? 'set' : 'create', DOCUMENT, { turn, triggers });
    beginTurn(this.db, batch, turn);
    return tryCommit(batch);
  }

  private async discard(notes: QueryDocumentSnapshot[]): Promise<void> {
    for (let start = 0; start < notes.length; start += BATCH_SIZE) {
      const batch = this.db.batch();
      for (const { ref } of notes.slice(start, start + BATCH_SIZE)) batch.delete(ref);
      await batch.commit();
    }
  }
}
