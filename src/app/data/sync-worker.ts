import { wrap } from 'comlink';
import type { DeviceSync } from '../../device/sync/device-sync';

export type SyncEngine = Pick<DeviceSync, keyof DeviceSync>;

/** The sync engine in a Web Worker, which starts on first use, and again after it has failed to load. */
export class SyncWorker {
  private started: { engine: SyncEngine; failures: EventTarget } | null = null;

  /** Of an error, only the message crosses over. */
  call<Result>(work: (engine: SyncEngine) => Promise<Result>): Promise<Result> {
    const { engine, failures } = (this.started ??= this.start());
    return new Promise((resolve, reject) => {
      // Comlink would wait for ever on a worker that never loaded.
      const fail = (): void => reject(new Error('Sync could not start. Check the connection, or reload the app.'));
      failures.addEventListener('error', fail);
      void work(engine)
        .then(resolve, reject)
        .finally(() => failures.removeEventListener('error', fail));
    });
  }

  private start(): { engine: SyncEngine; failures: EventTarget } {
    const worker = new Worker(new URL('../../workers/sync/sync.worker', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => {
      worker.terminate();
      this.started = null;
    });
    return { engine: wrap<SyncEngine>(worker), failures: worker };
  }
}
