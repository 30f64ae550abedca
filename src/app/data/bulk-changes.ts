import { Service, inject } from '@angular/core';
import { randomId } from '../../device/random-id';
import type { PackedWrite } from '../../workers/import/packed-write';
import { BulkWorker, type BulkQuestion } from './bulk-worker';
import { Persistence } from './persistence';
import { Records, type Undo } from './records';
import { Sample } from './sample';

/** Imports, restores and their undoing, which a worker writes. Each resolves once the book shows the result. */
@Service()
export class BulkChanges {
  private readonly records = inject(Records);
  private readonly sample = inject(Sample);
  private readonly persistence = inject(Persistence);

  /** Like `Holdings.changeOwn`, it puts the sample away. */
  async save<Result>(worker: BulkWorker, write: BulkQuestion<Result>): Promise<Result> {
    const saving = this.records.changeElsewhere(() => worker.ask(write));
    worker.keepFor(saving);
    const result = await saving;
    this.sample.leave();
    void this.persistence.request();
    return result;
  }

  undoImport(importId: string): Promise<Undo> {
    return this.saveInNewWorker(({ writer }) => writer.undoImport(importId, randomId()));
  }

  undoOf(written: PackedWrite): Undo {
    return () => this.saveInNewWorker(({ writer }) => writer.undo(written));
  }

  private async saveInNewWorker(write: BulkQuestion<PackedWrite>): Promise<Undo> {
    const worker = new BulkWorker();
    return this.undoOf(await this.save(worker, write).finally(() => worker.stop()));
  }
}
