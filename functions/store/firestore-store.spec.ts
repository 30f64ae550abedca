import { alertState } from '@server/alerts/trigger';
import type { Store } from '@server/store/store';
import { randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import indexFile from '../../firestore.indexes.json';
import { createDatabase } from '../testing/database';

const alert = (id: string, threshold = '5', kind: 'above' | 'below' = 'above') =>
  alertState({
    device: 'ann',
    id,
    rule: { coin: 'bitcoin', currency: 'USD', kind, threshold, repeat: false },
    firedAt: null,
    armed: true,
  });
const levels = async (store: Store) => (await store.alerts.nearest()).map(({ level }) => level);

describe('documents', () => {
  it('keeps a value that is over 1 MiB even when compressed, and a short one after it', async () => {
    const { documents } = (await createDatabase()).openStore();
    const noise = randomBytes(2_200_000).toString('base64');
    await documents.set('list', noise);
    expect((await documents.get('list')) === noise).toBe(true);
    await documents.set('list', 'short');
    expect(await documents.get('list')).toBe('short');
  });

  it('needs one write for 2 MB of coin names', async () => {
    const { openStore, usageOf } = await createDatabase();
    const coins = Array.from({ length: 60_000 }, (_, index) => [`coin-${index}`, `C${index}`, `Coin ${index}`]);
    expect(await usageOf(() => openStore().documents.set('list', coins))).toEqual({ reads: 0, writes: 1, deletes: 0 });
  });
});

describe('alerts', () => {
  it('holds the limit when adds race', async () => {
    const { alerts } = (await createDatabase()).openStore();
    const results = await Promise.all([...'abcdefgh'].map((id) => alerts.add(alert(id), 3)));
    expect(results.filter((result) => result === 'added')).toHaveLength(3);
    expect(await alerts.list('ann')).toHaveLength(3);
  });

  it('loses no nearer trigger when readers and writers race', async () => {
    const { openStore } = await createDatabase();
    const [writer, ...readers] = [openStore(), openStore(), openStore()];
    for (const digit of '987654321') {
      await Promise.all([writer.alerts.add(alert(digit, digit), 100), ...readers.map(levels)]);
      expect(await Promise.all(readers.map(levels))).toEqual([[`001:${digit}`], [`001:${digit}`]]);
    }
  });

  it('stops watching a level when its alert goes, and leaves nothing of an erased device', async () => {
    const { openStore, connect } = await createDatabase();
    const store = openStore();
    await store.devices.keep('ann', 1);
    for (const digit of '57') await store.alerts.add(alert(digit, digit), 100);
    expect(await levels(store)).toEqual(['001:5']);
    await store.alerts.remove('ann', '5');
    expect(await levels(store)).toEqual(['001:7']);
    await store.devices.erase('ann');
    expect(await levels(store)).toEqual([]);

    const db = connect();
    const sizes = ['devices', 'alerts', 'triggerNotes', 'turns'].map(
      async (name) => (await db.collection(name).get()).size,
    );
    // The one turn is that of the list of nearest triggers.
    expect(await Promise.all(sizes)).toEqual([0, 0, 0, 1]);
  });
});

// Every test on `createDatabase` holds its queries against the index file. These show that the check has teeth.
describe('the index check', () => {
  async function query(store: Store) {
    for (const kind of ['above', 'below'] as const) {
      await store.alerts.add(alert(kind, '5', kind), 100);
      await store.alerts.nearest();
    }
    await store.messages.dueServices(0);
    await store.devices.expired(0, 1);
  }

  it.each(indexFile.indexes)('fails without index %# on $collectionGroup', async (index) => {
    const indexes = indexFile.indexes.filter((other) => other !== index);
    const { openStore } = await createDatabase({ ...indexFile, indexes });
    await expect(query(openStore())).rejects.toThrow(`no index on ${index.collectionGroup}`);
  });

  it('fails when a field that is queried is exempt from indexing', async () => {
    const fieldOverrides = [{ collectionGroup: 'devices', fieldPath: 'expiresAt', indexes: [] }];
    const { openStore } = await createDatabase({ ...indexFile, fieldOverrides });
    await expect(query(openStore())).rejects.toThrow('no index on devices');
  });
});
