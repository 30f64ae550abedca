import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deleteTransactions } from '../../activity/saving';
import { planRestore } from '../../backup/restore';
import type { Entry, Transaction } from '../../ledger/transaction';
import { deleteHolding } from '../../portfolio/holding-edits';
import { bookOf, type Book } from '../../records/book';
import { bookWith } from '../../records/book-update';
import { keyOf, type Edit } from '../../records/record';
import { merge } from '../../sync/merge';
import { bring, buy, file, receive, send } from '../../testing/plan-story';
import { fromUnits, SEEDED } from '../../testing/properties';
import { BTC, leg, TestDevice } from '../../testing/test-device';
import { rowId } from './row-ids';
import type { Source } from './source';
import { countByImport, undoImport } from './undo-import';

function merged(...devices: TestDevice[]): TestDevice {
  const result = new TestDevice('merged');
  for (const { all } of devices) result.put(planRestore(result.records, all, 'merge', result.newId));
  return result;
}

function synced(...devices: TestDevice[]): TestDevice {
  const result = new TestDevice('synced');
  for (const record of devices.flatMap(({ all }) => all)) {
    const { winner, conflict } = merge(result.records.get(keyOf(record)), record);
    result.put(conflict ? [winner, conflict] : [winner]);
  }
  return result;
}

const types = (device: TestDevice) => device.transactions.map(({ type }) => type);
const first = (device: TestDevice, type: string) =>
  device.book.entries.find(({ transaction }) => transaction.type === type) as Entry;
const change = (device: TestDevice, { id, transaction }: Entry, more: Partial<Transaction>) =>
  device.save([{ kind: 'transaction', id, data: { ...transaction, ...more } }]);
const lostOf = ({ book }: TestDevice) => [...book.conflict.values()].map(({ lost }) => lost);
const settle = (device: TestDevice, takes: boolean) =>
  device.save(
    [...device.book.conflict].flatMap(([id, { lost }]): Edit[] => [
      ...(takes ? [lost as Edit] : []),
      { kind: 'conflict', id, data: null },
    ]),
  );
const undoAll = (device: TestDevice) => {
  for (const id of countByImport(device.book).keys()) device.save(undoImport(device.book, id, device.newId()));
};

// Change ids start with the device's name, so the later name wins between equal counters.
describe.each([
  ['a', 'b'],
  ['b', 'a'],
])('merging devices %s and %s', (one, other) => {
  const exchange = file('Exchange', [buy(0, '2'), { ...send(5, '1'), fee: leg(BTC, '0.001') }]);
  const wallet = file('Wallet', [receive(6, '0.99')]);
  const vault = file('Vault', [receive(7, '0.99')]);

  function apart(mine: Source[], theirs: Source[], links: boolean) {
    const [phone, laptop] = [new TestDevice(one), new TestDevice(other)];
    bring(phone, mine);
    bring(laptop, theirs, { links });
    return [phone, laptop] as const;
  }
  const linkedAndNot = () => apart([exchange, wallet], [exchange, wallet], false);
  const linkedTwice = () => apart([exchange, wallet], [exchange, vault], true);

  it('counts a transfer and its rows once, and deletes them together', () => {
    const device = merged(...linkedAndNot());
    expect([types(device), device.amounts, lostOf(device)]).toEqual([['trade', 'transfer'], { BTC: '1.989' }, []]);
    const undo = device.save(deleteTransactions([first(device, 'transfer')]));
    expect(types(device)).toEqual(['trade']);
    expect(bring(device, [exchange, wallet]).edits).toEqual([]);
    device.write(...undo);
    expect(types(device)).toEqual(['trade', 'transfer']);
  });

  it('gives a sync no conflict over rows that only one device linked', () => {
    const [phone, laptop] = linkedAndNot();
    expect(laptop.all.flatMap((record) => merge(phone.records.get(keyOf(record)), record).conflict ?? [])).toEqual([]);
  });

  it('keeps away the rows of a transfer that was deleted, or undone, before the merge', () => {
    const [phone, laptop] = linkedAndNot();
    phone.save(deleteTransactions([first(phone, 'transfer')]));
    expect(types(merged(phone, laptop))).toEqual(['trade']);
    const [undoing] = linkedAndNot();
    undoAll(undoing);
    expect(types(merged(undoing, laptop))).toEqual([]);
  });

  it('still counts a transfer that outlived its import, so that it can be undone', () => {
    const [phone, laptop] = linkedAndNot();
    undoAll(laptop);
    const device = merged(phone, laptop);
    expect([...countByImport(device.book).values()]).toEqual([2]);
    undoAll(device);
    bring(device, [exchange, wallet]);
    expect(device.amounts).toEqual({ BTC: '1.989' });
  });

  it.each([
    ['transfer', ['trade', 'deposit']],
    ['deposit', ['trade', 'transfer']],
  ])('makes a transfer and a deposit of two transfers with one withdrawal, and deletes just the %s', (type, left) => {
    const device = merged(...linkedTwice());
    expect([types(device), device.amounts]).toEqual([['trade', 'transfer', 'deposit'], { BTC: '2.979' }]);
    device.save(deleteTransactions([first(device, type)]));
    expect(types(device)).toEqual(left);
    expect(bring(device, [exchange, wallet, vault]).edits).toEqual([]);
  });

  it.each([
    [true, ['trade', 'withdrawal', 'deposit'], '1.949'],
    [false, ['trade', 'transfer'], '1.989'],
  ])('offers an edited half as a conflict (taken: %s)', (takes, left, amount) => {
    const [phone, laptop] = linkedAndNot();
    change(laptop, first(laptop, 'deposit'), { in: leg(BTC, '0.95'), note: 'Checked' });
    const device = merged(phone, laptop);
    expect(lostOf(device)).toMatchObject([{ data: { note: 'Checked' } }]);
    settle(device, takes);
    expect([types(device), device.amounts, lostOf(device)]).toEqual([left, { BTC: amount }, []]);
  });

  it.each([true, false])('offers an edited transfer that lost as a conflict (taken: %s)', (takes) => {
    const devices = linkedTwice();
    for (const each of devices) {
      const transfer = first(each, 'transfer');
      change(each, transfer, { note: transfer.transaction.toAccount });
    }
    const device = merged(...devices);
    const shown = first(device, 'transfer').transaction.note;
    const lost = shown === 'Wallet' ? 'Vault' : 'Wallet';
    expect(lostOf(device)).toMatchObject([{ data: { note: lost } }]);
    settle(device, takes);
    expect(device.transactions.slice(1)).toMatchObject([
      { type: 'transfer', note: takes ? lost : shown },
      { type: 'deposit', account: takes ? shown : lost },
    ]);
    expect(lostOf(device)).toEqual([]);
  });

  it('keeps or offers the half that an undo left, when the other device linked it in the other order', () => {
    const [phone, laptop] = [new TestDevice(one), new TestDevice(other)];
    const { undo } = bring(phone, [wallet]);
    bring(phone, [exchange]);
    undo();
    bring(laptop, [exchange]);
    bring(laptop, [wallet]);
    const device = synced(phone, laptop);
    expect(lostOf(device).flatMap(({ data }) => data ?? [])).toMatchObject(one < other ? [{ type: 'withdrawal' }] : []);
    if (one < other) settle(device, true);
    expect([types(device), device.amounts]).toEqual([['trade', 'withdrawal'], { BTC: '0.999' }]);
  });

  it('splits a losing transfer that came from a ledger CSV', () => {
    const device = merged(...linkedTwice());
    const bare = device.all.map((record) => ({
      ...record,
      data: record.data && { ...record.data, linked: undefined },
    }));
    expect(new TestDevice().put(bare as typeof device.all).amounts).toEqual({ BTC: '2.979' });
  });
});

describe('for any imports made apart', () => {
  const row = fc
    .tuple(fc.constantFrom(send, receive), fc.nat(40), fc.bigInt(98n, 100n))
    .map(([make, hours, units]) => make(hours, fromUnits(units, 2)));
  /** Three accounts, each as its whole history and as an export of the first part. */
  const files = fc.tuple(...['x', 'y', 'z'].map(() => fc.array(row, { minLength: 1, maxLength: 4 }))).map((histories) =>
    histories.flatMap((rows, account) => {
      const keyed = [buy(-1, '10'), ...rows].map((each, index) => ({ ...each, key: `${index}` }));
      return [file(`account ${account}`, keyed), file(`account ${account}`, keyed.slice(0, 3))];
    }),
  );
  const importing = fc.record({
    picks: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }),
    links: fc.boolean(),
  });
  const undoing = fc.record({ undoes: fc.nat(3) });
  type Step = { picks: number[]; links: boolean } | { undoes: number };
  const stories = (step: fc.Arbitrary<Step>) =>
    fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 3 });
  const anyStories = stories(fc.oneof(importing, importing, undoing));

  function play(sources: Source[], steps: Step[], index: number): TestDevice {
    const device = new TestDevice(`device ${index}`);
    for (const step of steps) {
      const imports = [...device.book.import.keys()];
      if ('picks' in step) {
        const picked = step.picks.map((pick) => sources[pick]);
        bring(device, picked, step);
      } else if (imports.length)
        device.save(undoImport(device.book, imports[step.undoes % imports.length], device.newId()));
    }
    return device;
  }

  const rowsIn = (id: string) => id.replace('link:', '').split('~');
  const counted = ({ book }: TestDevice) => book.entries.flatMap(({ id }) => rowsIn(id)).sort();
  const idsIn = (sources: Source[]) =>
    [...new Set(sources.flatMap(({ format, rows }) => rows.map((each) => rowId(format, each))))].sort();
  const shown = ({ entries, transaction, conflict, balances }: Book) => [
    entries.map(({ id }) => id),
    transaction,
    conflict,
    balances.get(BTC.id)?.amount.toFixed(),
  ];

  it('counts each row once, as one device would that imported it all, whatever the order of merging', async () => {
    await fc.assert(
      fc.property(files, stories(importing), (sources, steps) => {
        const devices = steps.map((each, index) => play(sources, each, index));
        const used = steps.flat().flatMap((step) => ('picks' in step ? step.picks.map((pick) => sources[pick]) : []));
        const [device, alone] = [merged(...devices), new TestDevice()];
        bring(alone, used, { links: false });
        expect(counted(device)).toEqual(idsIn(used));
        expect([device.amounts, lostOf(device)]).toEqual([alone.amounts, []]);
        expect(shown(merged(...devices.reverse()).book)).toEqual(shown(device.book));
        expect(bring(device, used).edits).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('keeps, after undoing too, what all devices have, and importing again brings the rest', async () => {
    await fc.assert(
      fc.property(files, anyStories, (sources, steps) => {
        const devices = steps.map((each, index) => play(sources, each, index));
        const device = merged(...devices);
        // The exception that docs/imports.md names.
        const unlinked = device.all.flatMap(({ id, data }) => (!data && id.startsWith('link:') ? rowsIn(id) : []));
        const everywhere = idsIn(sources).filter((id) => devices.every((each) => counted(each).includes(id)));
        expect(counted(device)).toEqual(expect.arrayContaining(everywhere.filter((id) => !unlinked.includes(id))));
        expect(counted(device)).toEqual([...new Set(counted(device))]);
        bring(device, sources);
        expect(counted(device)).toEqual(idsIn(sources));
      }),
      SEEDED,
    );
  });

  it('after a sync counts what all devices had, or offers it as a conflict', async () => {
    await fc.assert(
      fc.property(files, anyStories, (sources, steps) => {
        const devices = steps.map((each, index) => play(sources, each, index));
        const device = synced(...devices);
        const offered = lostOf(device).flatMap(({ id, data }) => (data ? rowsIn(id) : []));
        const everywhere = idsIn(sources).filter((id) => devices.every((each) => counted(each).includes(id)));
        expect([...counted(device), ...offered]).toEqual(expect.arrayContaining(everywhere));
      }),
      SEEDED,
    );
  });

  it('deletes just what was asked, for good', async () => {
    await fc.assert(
      fc.property(files, anyStories, fc.array(fc.nat(), { maxLength: 4 }), (sources, steps, picks) => {
        const device = merged(...steps.map((each, index) => play(sources, each, index)));
        const deleted: string[] = [];
        for (const pick of picks) {
          const { entries } = device.book;
          const entry = entries[pick % entries.length];
          if (!entry) continue;
          device.save(deleteTransactions([entry]));
          deleted.push(...rowsIn(entry.id));
          expect(device.book.entries.map(({ id }) => id)).toEqual(
            entries.flatMap(({ id }) => (id === entry.id ? [] : id)),
          );
        }
        bring(device, sources);
        expect(counted(device)).toEqual(idsIn(sources).filter((id) => !deleted.includes(id)));
        device.save(deleteHolding(device.book, BTC.id));
        expect(device.transactions).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('undoes as many rows as it said, leaves none behind, and brings all back', async () => {
    await fc.assert(
      fc.property(files, anyStories, (sources, steps) => {
        const device = merged(...steps.map((each, index) => play(sources, each, index)));
        for (let left = countByImport(device.book); left.size > 0; left = countByImport(device.book)) {
          const [[id, count], before] = [[...left][0], counted(device).length];
          device.save(undoImport(device.book, id, device.newId()));
          expect(counted(device)).toHaveLength(before - count);
        }
        expect(device.transactions).toEqual([]);
        bring(device, sources);
        expect(counted(device)).toEqual(idsIn(sources));
      }),
      SEEDED,
    );
  });

  it('gives the same book when the records arrive one by one', async () => {
    await fc.assert(
      fc.property(files, anyStories, (sources, steps) => {
        const arriving = steps.flatMap((each, index) => play(sources, each, index).all);
        let book = bookOf([]);
        for (const [index, record] of arriving.entries()) {
          book = bookWith(book, [record]);
          expect(shown(book)).toEqual(shown(bookOf(arriving.slice(0, index + 1))));
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});
