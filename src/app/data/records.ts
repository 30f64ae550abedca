import { Service, computed, signal, type Signal } from '@angular/core';
import { bookOf, type Book } from '@core/records/book';
import { completeEdits } from '@core/records/complete-edits';
import type { Edit } from '@core/records/record';
import { checkRoomFor } from '@core/records/room';
import type { Summary } from '@core/records/summary';
import type { Written } from '@core/records/undo';
import { StorageError } from '../../device/database';
import { isSameStamps } from '../../device/record-pages';
import { readSnapshot, snapshotWith, type Snapshot } from '../../device/snapshot';
import { writeEdits, writeUndo, type Committed } from '../../device/stored-records';
import { readStoredSummary, storeSummary } from '../../device/stored-summary';
import { keepReading } from './keep-reading';

export type Undo = () => Promise<unknown>;

const NOTHING: Summary = bookOf([]);

/** For screens inside `<app-when-loaded>`, which are made only once the whole book is in. */
export function loaded<Whole>(source: Signal<Whole | null>): Signal<Whole> {
  return computed(() => {
    const whole = source();
    if (whole === null) throw new Error('The ledger is still being read.');
    return whole;
  });
}

/**
 * What the user entered. It changes on screen only after the database has it. On opening, the stored summary comes
 * first, and the whole book follows once `load` or a write asks for it.
 */
@Service()
export class Records {
  private readonly stored = signal<Summary | null>(null);
  private readonly current = signal<Snapshot | null>(null);
  private readonly readFailure = signal<StorageError | null>(null);
  private isBookWanted = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** Until this is true, `summary` is empty for want of knowing, and must not be shown. */
  readonly isLoaded = computed(() => (this.current() ?? this.stored()) !== null);
  readonly failure = this.readFailure.asReadonly();
  readonly summary = computed<Summary>(() => this.book() ?? this.stored() ?? NOTHING);
  /** Whole, or null. */
  readonly snapshot = this.current.asReadonly();
  readonly book = computed(() => this.current()?.book ?? null);

  constructor() {
    keepReading('records', () => (this.isBookWanted ? this.load() : this.loadSummary()));
  }

  /** Brings the whole book up to date. A failure goes to `failure`. */
  async load(): Promise<void> {
    this.isBookWanted = true;
    await this.inTurn(() => this.read()).catch(() => undefined);
  }

  save(edits: readonly Edit[]): Promise<Undo> {
    return this.change(() => edits);
  }

  /** `plan` gets the whole book, with every earlier change in it. */
  change(plan: (book: Book) => readonly Edit[]): Promise<Undo> {
    return this.write((book) => {
      const edits = completeEdits(book, plan(book));
      checkRoomFor(book, edits);
      return writeEdits(edits);
    });
  }

  /** For a write that a worker makes. It takes its turn like any other, and the result is read back in slices. */
  changeElsewhere<Result>(write: () => Promise<Result>): Promise<Result> {
    this.isBookWanted = true;
    return this.inTurn(async () => {
      const result = await write();
      await this.read().catch(() => undefined);
      return result;
    });
  }

  private write(commit: (book: Book) => Promise<Committed>): Promise<Undo> {
    this.isBookWanted = true;
    return this.inTurn(async () => {
      const before = this.current() ?? (await this.read());
      const { stampsBefore, stamps, texts, ...written } = await commit(before.book);
      // If another tab wrote first, its pages are needed too. The edit is saved even if they cannot be read.
      if (isSameStamps(before.stamps, stampsBefore)) this.show(await snapshotWith(before, stamps, texts));
      else await this.read().catch(() => undefined);
      return () => this.undo(written);
    });
  }

  private undo(written: Written): Promise<Undo> {
    return this.write((book) => {
      checkRoomFor(book, written.undo);
      return writeUndo(written);
    });
  }

  private async loadSummary(): Promise<void> {
    const summary = await readStoredSummary().catch(() => null);
    if (!summary) await this.load();
    else if (!this.failure()) this.stored.set(summary);
  }

  private async read(): Promise<Snapshot> {
    try {
      const snapshot = await readSnapshot(this.current());
      this.show(snapshot);
      this.readFailure.set(null);
      return snapshot;
    } catch (error) {
      const failure = error instanceof StorageError ? error : new StorageError('unavailable', error);
      // A total is no use, and would be false comfort, while what it stands for cannot be read.
      this.stored.set(null);
      this.readFailure.set(failure);
      throw failure;
    }
  }

  private show(snapshot: Snapshot): void {
    if (snapshot === this.current()) return;
    this.current.set(snapshot);
    void storeSummary(snapshot);
  }

  /** Reads and writes take turns, so that a slow read never replaces the result of a later write. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
