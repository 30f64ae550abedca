import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { deleteHolding } from '../portfolio/holding-edits';
import type { StoredRecord } from '../records/record';
import { SEEDED } from '../testing/properties';
import { BTC, ETH, SHIB, TestDevice } from '../testing/test-device';
import { planRestore, previewRestore, type RestoreMode } from './restore';

const backup = new TestDevice('old').add(BTC, '1').add(ETH, '2').all;

function restore(device: TestDevice, records: StoredRecord[], mode: RestoreMode): TestDevice {
  return device.put(planRestore(device.records, records, mode, device.newId));
}

it.each([
  { mode: 'merge', amounts: { BTC: '5', SHIB: '7' }, rows: ['BTC 5 5', 'SHIB 7 7'], changes: 0, overruled: 2 },
  {
    mode: 'replace',
    amounts: { BTC: '1', ETH: '2' },
    rows: ['BTC 5 1', 'ETH 0 2', 'SHIB 7 0'],
    changes: 5,
    overruled: 0,
  },
] as const)(
  'previews and does a $mode after an edit, a delete and an addition',
  ({ mode, amounts, rows, ...counts }) => {
    const device = new TestDevice().put(backup).add(SHIB, '7');
    device.edit(BTC, '5');
    device.write(...deleteHolding(device.book, ETH.id));

    const { holdings, ...previewed } = previewRestore(device.records, backup, mode);
    expect(holdings.map(({ coin, before, after }) => `${coin.symbol} ${before} ${after}`)).toEqual(rows);
    expect(previewed).toEqual(counts);
    expect(restore(device, backup, mode).amounts).toEqual(amounts);
  },
);

it('sees no change in a record that was edited back, with its fields now in another order', () => {
  const paid = { price: '10', currency: 'USD' };
  const device = new TestDevice().add(BTC, '1', { paid, account: 'Safe' });
  const saved = device.all.map((record) => ({
    ...record,
    data: Object.fromEntries(Object.entries(record.data ?? {}).reverse()),
  }));
  device.edit(BTC, '2');
  device.edit(BTC, '1', { paid, account: 'Safe' });
  expect(previewRestore(device.records, saved as StoredRecord[], 'merge')).toMatchObject({ overruled: 0 });
  expect(previewRestore(device.records, saved as StoredRecord[], 'replace')).toMatchObject({ changes: 0 });
});

const steps = fc.array(
  fc.tuple(fc.constantFrom('add', 'edit', 'delete'), fc.constantFrom(BTC, ETH, SHIB), fc.constantFrom('1', '2', '3')),
  { maxLength: 6 },
);
/** A device that started from the backup and went its own way. */
const diverged = (name: string) =>
  steps.map((actions) => {
    const device = new TestDevice(name).put(backup);
    for (const [action, coin, amount] of actions) {
      if (action === 'delete') device.write(...deleteHolding(device.book, coin.id));
      else if (action === 'add') device.add(coin, amount);
      else device.edit(coin, amount);
    }
    return device.all;
  });
const merged = (...copies: StoredRecord[][]) =>
  copies.reduce((device, records) => restore(device, records, 'merge'), new TestDevice());

it('merges three devices to the same records and balances, in any order and with repeats', async () => {
  await fc.assert(
    fc.property(diverged('a'), diverged('b'), diverged('c'), (a, b, c) => {
      const expected = merged(a, b, c);
      for (const device of [merged(c, b, a), merged(b, merged(c, a).all.reverse(), b)]) {
        expect(Object.fromEntries(device.records)).toEqual(Object.fromEntries(expected.records));
        expect(device.amounts).toEqual(expected.amounts);
      }
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

it('replaces for good: a later merge with the old state brings nothing back', async () => {
  await fc.assert(
    fc.property(diverged('a'), diverged('b'), (mine, theirs) => {
      const device = restore(new TestDevice().put(mine), theirs, 'replace');
      expect(planRestore(device.records, theirs, 'replace', device.newId)).toEqual([]);
      expect(restore(device, mine, 'merge').contents).toEqual(new TestDevice().put(theirs).contents);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
