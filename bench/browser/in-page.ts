// Bundled, and run in a blank page of the server's origin: the app's own import, storage and sync, without its screens.
import { ImportPlan } from '@core/imports/plan/plan-import';
import { readFiles } from '@core/imports/read-files';
import { keyOf } from '@core/records/record';
import type { SyncOn } from '@core/sync/status';
import { toBase64Url } from '../../src/device/base64url';
import { readRecords, writeEdits } from '../../src/device/stored-records';
import { browserSync } from '../../src/device/sync/browser-sync';

export interface Synced {
  readonly ms: number;
  readonly status: SyncOn;
}

export interface Contents {
  readonly transactions: number;
  /** Of every record with its version, deleted ones too. */
  readonly digest: string;
}

const device = {
  async importCsv(text: string): Promise<void> {
    const [file] = readFiles([{ name: 'ledger.csv', bytes: new TextEncoder().encode(text) }], {});
    if (file?.status !== 'read') throw new Error('The ledger was not read.');
    const plan = new ImportPlan([], [{ name: file.name, format: file.format.id, rows: file.transactions }]);
    await writeEdits(plan.edits({ at: new Date().toISOString(), unlinked: new Set(), coins: [] }));
  },

  async editOneTrade(note: string): Promise<void> {
    const trade = (await readRecords()).find(
      (record) => record.kind === 'transaction' && record.data?.type === 'trade',
    );
    if (trade?.kind !== 'transaction' || !trade.data) throw new Error('There is no trade to edit.');
    await writeEdits([{ kind: 'transaction', id: trade.id, data: { ...trade.data, note } }]);
  },

  turnOn: (): Promise<Synced> => syncAfter(() => browserSync.turnOn()),
  join: (code: string): Promise<Synced> => syncAfter(() => browserSync.join(code)),
  sync: (): Promise<Synced> => syncAfter(() => Promise.resolve()),

  async contents(): Promise<Contents> {
    const records = (await readRecords()).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
    const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(records)));
    const transactions = records.filter(({ kind, data }) => kind === 'transaction' && data).length;
    return { transactions, digest: toBase64Url(new Uint8Array(hash)) };
  },
};

async function syncAfter(step: () => Promise<void>): Promise<Synced> {
  const start = performance.now();
  await step();
  const status = await browserSync.run();
  const ms = performance.now() - start;
  if (!status.isOn || status.failure || status.isWaiting || status.isIncomplete || status.heldBack > 0) {
    throw new Error(`The sync did not finish: ${JSON.stringify(status)}`);
  }
  return { ms, status };
}

declare global {
  interface Window {
    device: typeof device;
  }
}
window.device = device;
