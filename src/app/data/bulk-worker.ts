import { wrap, type Remote } from 'comlink';
import type { BulkWork } from '../../workers/import/bulk-work';

export type BulkQuestion<Answer> = (work: { [Part in keyof BulkWork]: Remote<BulkWork[Part]> }) => Promise<Answer>;

/** A Web Worker that reads files and writes them to the database. */
export class BulkWorker {
  private readonly worker = new Worker(new URL('../../workers/import/import.worker', import.meta.url), {
    type: 'module',
  });
  private readonly work = wrap(this.worker) as unknown as Parameters<BulkQuestion<unknown>>[0];
  /** Rejects if the worker breaks, when its calls would never be answered. */
  private readonly broken = new Promise<never>((_, reject) =>
    this.worker.addEventListener('error', () => reject(new Error('The reader stopped. Reload the app and try again.'))),
  );
  private queue: Promise<unknown> = Promise.resolve();
  private mustFinish: Promise<unknown> = Promise.resolve();

  /** One question at a time, so that those overtaken while they wait can be dropped. */
  ask<Answer>(question: BulkQuestion<Answer>): Promise<Answer> {
    const answer = this.queue.then(() => Promise.race([question(this.work), this.broken]));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  /** Leaving a screen must not cut off a save that it began. */
  keepFor(save: Promise<unknown>): void {
    this.mustFinish = Promise.allSettled([this.mustFinish, save]);
  }

  stop(): void {
    void this.mustFinish.then(() => this.worker.terminate());
  }
}
