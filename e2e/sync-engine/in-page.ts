// Runs in the browser: the app's storage, importer and sync, with no screens.
import { ImportPlan } from '@core/imports/plan/plan-import';
import type { Edit, StoredRecord } from '@core/records/record';
import { readText } from '@core/testing/read-text';
import { readRecords, writeEdits, writePlanned } from '../../src/device/stored-records';
import { DeviceSync } from '../../src/device/sync/device-sync';
import type { Tuning } from '../../src/device/sync/push';
import { readSyncStatus } from '../../src/device/sync/stored-status';

const realNow = Date.now;
let sync = new DeviceSync();

const engine = {
  /** Makes this a new device, whose random numbers follow from `seed`. */
  async reset(seed: number, tuning?: Tuning) {
    await new Promise((resolve) => (indexedDB.deleteDatabase('satchel').onsuccess = resolve));
    sync = new DeviceSync(tuning);
    let state = Math.imul(seed, 0x9e3779b1) | 1;
    crypto.getRandomValues = (array) => {
      const bytes = array as unknown as Uint8Array;
      for (let index = 0; index < bytes.length; index++) {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        bytes[index] = state >>> 8;
      }
      return array;
    };
  },
  setClock: (offsetMs: number) => void (Date.now = () => realNow() + offsetMs),
  write: async (...edits: Edit[]) => (await writeEdits(edits)).records,
  /** As a backup from a later version would. */
  put: async (...records: object[]) => void (await writePlanned(() => records as StoredRecord[])),
  async importFile(text: string) {
    const { name, format, transactions } = readText(text);
    const plan = new ImportPlan(await readRecords(), [{ name, format: format.id, rows: transactions }]);
    return engine.write(...plan.edits({ at: new Date(Date.now()).toISOString(), unlinked: new Set(), coins: [] }));
  },
  records: async () => (await readRecords()).sort((a, b) => (`${a.kind}/${a.id}` < `${b.kind}/${b.id}` ? -1 : 1)),
  status: readSyncStatus,
  run: () => sync.run(),
  turnOn: () => sync.turnOn(),
  join: (code: string) => sync.join(code),
  stop: () => sync.stop(),
  changeCode: () => sync.changeCode(),
  erase: () => sync.erase(),
};

export type Engine = typeof engine;
Object.assign(globalThis, { engine });
