import { Service, computed, signal } from '@angular/core';
import { planRestore, type RestoreMode } from '@core/backup/restore';
import { LIMITS } from '@core/limits';
import { bookOf, type Book } from '@core/records/book';
import { bookWith } from '@core/records/book-update';
import { completeEdits } from '@core/records/complete-edits';
import { keyOf, type Edit, type StoredRecord } from '@core/records/record';
import { StorageError } from '../../device/database';
import { changeIds } from '../../device/random-id';
import {
  readRecordsSince,
  type Stamps,
  writeEdits,
  writePlanned,
  writeUndo,
  type Written,
} from '../../device/stored-records';
import { keepReading } from './keep-reading';

export type Undo = () => Promise<unknown>;

interface Snapshot {
  readonly byKey: ReadonlyMap<string, StoredRecord>;
  readonly book: Book;
}

const EMPTY: Snapshot = { byKey: new Map(), book: bookOf([]) };
/** Past this many changes, starting afresh is quicker than placing each. */
const FEW = 200;

/** What the user entered. It changes on screen only after the database has it. */
@Service()
export class Records {
  private readonly snapshot = signal<Snapshot | null>(null);
  private readonly readFailure = signal<StorageError | null>(null);
  private stamps: Stamps = {};

  /** Until this is true, `book` is empty for want of knowing, and must not be shown. */
  readonly isLoaded = computed(() => this.snapshot() !== null);
  readonly failure = this.readFailure.asReadonly();
  readonly book = computed(() => (this.snapshot() ?? EMPTY).book);
  readonly byKey = computed(() => (this.snapshot() ?? EMPTY).byKey);

  constructor() {
    keepReading('records', () => this.load());
  }

  async load(): Promise<void> {
    try {
      const { records, stamps, isWhole } = await readRecordsSince(this.stamps);
      this.snapshot.set(withRecords(isWhole ? EMPTY : (this.snapshot() ?? EMPTY), records));
      this.stamps = stamps;
      this.readFailure.set(null);
    } catch (error) {
      this.readFailure.set(error instanceof StorageError ? error : new StorageError('unavailable', error));
    }
  }

  async save(edits: readonly Edit[]): Promise<Undo> {
    return this.write(completeEdits(this.book(), edits));
  }

  async restore(backup: readonly StoredRecord[], mode: RestoreMode): Promise<Undo> {
    this.checkRoomFor(planRestore(this.byKey(), backup, mode, changeIds()));
    return this.show(await writePlanned((stored) => planRestore(stored, backup, mode, changeIds())));
  }

  private async write(edits: readonly Edit[]): Promise<Undo> {
    this.checkRoomFor(edits);
    return this.show(await writeEdits(edits));
  }

  private async show(written: Written): Promise<Undo> {
    if (this.isLoaded()) this.snapshot.set(withRecords(this.snapshot() ?? EMPTY, written.records));
    else await this.load();
    return async () => {
      this.checkRoomFor(written.undo);
      return this.show(await writeUndo(written));
    };
  }

  private checkRoomFor(edits: readonly Edit[]): void {
    const held = this.book().transaction;
    const added = edits
      .filter(({ kind }) => kind === 'transaction')
      .reduce((count, { id, data }) => count + Number(data !== null) - Number(held.has(id)), 0);
    if (added > 0 && held.size + added > LIMITS.transactions) {
      throw new Error(`A ledger holds at most ${LIMITS.transactions.toLocaleString('en')} transactions.`);
    }
  }
}

function withRecords(snapshot: Snapshot, records: readonly StoredRecord[]): Snapshot {
  const changed = records.filter((record) => snapshot.byKey.get(keyOf(record))?.change !== record.change);
  if (changed.length === 0) return snapshot;
  const byKey = new Map(snapshot.byKey);
  for (const record of changed) byKey.set(keyOf(record), record);
  return { byKey, book: changed.length > FEW ? bookOf(byKey.values()) : bookWith(snapshot.book, changed) };
}
