import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Entry } from '../../ledger/transaction';
import { faultIn } from '../../records/record-schema';
import { at, bring, buy, file, receive, send, type Row } from '../../testing/plan-story';
import { fromUnits, SEEDED } from '../../testing/properties';
import { BTC, ETH, leg, TestDevice } from '../../testing/test-device';
import { countByImport } from './undo-import';

const later = (hours: number) => (row: Row) => ({
  ...row,
  date: new Date(Date.parse(row.date ?? '') + hours * 3_600_000).toISOString(),
});

const remove = (device: TestDevice, index: number) =>
  device.write({ kind: 'transaction', id: device.book.entries[index]?.id ?? '', data: null });
const types = (device: TestDevice) => device.transactions.map(({ type }) => type);

describe('importing again', () => {
  const rows = [buy(0, '1'), buy(0, '1'), buy(30, '2'), buy(60, '4'), buy(90, '8')];

  it('keeps identical rows of one file, and adds only what an overlapping file has more', () => {
    const device = new TestDevice();
    bring(device, [file('a', rows.slice(0, 3))]);
    const { plan } = bring(device, [file('a', rows), file('a', rows)]);
    expect(plan.files).toMatchObject([
      { added: 2, present: 3 },
      { added: 0, present: 5 },
    ]);
    expect(plan.balances).toEqual([{ coin: 'bitcoin', symbol: 'BTC', before: '4', after: '16', net: '12' }]);
    expect(device.book.coin.get('bitcoin')).toEqual({ symbol: 'BTC', name: 'Bitcoin' });
  });

  it.each([0, 2, -9.5, 14])('overrides no edit and revives no deleted row, with times %s hours off', (hours) => {
    const device = new TestDevice();
    bring(device, [file('a', rows)]);
    const { id, transaction } = device.book.entries[2] as Entry;
    device.write({ kind: 'transaction', id, data: { ...transaction, date: at(31), in: leg(BTC, '2.5') } });
    remove(device, 4);
    const { plan, edits } = bring(device, [file('a', rows.map(later(hours)))]);
    expect(plan.files).toMatchObject([{ added: 0, present: 4, deleted: 1, shift: hours * 60 }]);
    expect(edits).toEqual([]);
  });

  it('follows summer time in the second export', () => {
    const device = new TestDevice();
    bring(device, [file('a', rows)]);
    expect(
      bring(device, [
        file(
          'a',
          rows.map((row, index) => later(index < 3 ? 1 : 2)(row)),
        ),
      ]).edits,
    ).toEqual([]);
  });

  it.each([1, 24])('takes the next file of a reward paid every %s hours as new', (step) => {
    const rewards = Array.from({ length: 20 }, (_, index) => receive(index * step, '1'));
    const device = new TestDevice();
    bring(device, [file('a', rewards.slice(0, 10))]);
    bring(device, [file('a', rewards.slice(10))]);
    expect(device.amounts).toEqual({ BTC: '20' });
  });

  it('tells rows apart by the ids of their service, and knows them in an older layout without ids', () => {
    const device = new TestDevice();
    bring(device, [file('a', [{ ...buy(0, '1'), key: 'x' }])]);
    bring(device, [file('a', [{ ...buy(0, '1'), key: 'y' }])]);
    bring(device, [file('a', [buy(0, '1'), buy(0, '1')])]);
    expect(device.amounts).toEqual({ BTC: '2' });
  });

  it('revives the rows of an undone import, but those deleted one by one only on request', () => {
    const device = new TestDevice();
    const { undo } = bring(device, [file('a', rows)]);
    remove(device, 4);
    undo();
    expect([device.amounts, device.book.import.size]).toEqual([{}, 0]);
    bring(device, [file('a', rows)]);
    expect(device.amounts).toEqual({ BTC: '8' });
    remove(device, 3);
    expect(bring(device, [file('a', rows)]).edits).toEqual([]);
    bring(device, [file('a', rows)], { revivesDeleted: true });
    expect(device.amounts).toEqual({ BTC: '16' });
  });

  it('keeps the ids and the order of our own export, and a row that repeats an id', () => {
    const device = new TestDevice();
    const own = [
      { ...buy(0, '1'), id: 'z' },
      { ...send(0, '1'), id: 'a' },
      { ...receive(0, '1'), id: 'a', account: 'Wallet' },
    ];
    bring(device, [file('ledger', own)], { links: false });
    expect(device.book.entries.map(({ id }) => id)).toEqual(['z', 'a', expect.any(String)]);
    expect(bring(device, [file('ledger', own)]).edits).toEqual([]);
  });

  it('puts a new row after those of its instant that are here', () => {
    const device = new TestDevice();
    bring(device, [file('a', [buy(0, '1'), buy(1, '2'), buy(2, '3')])]);
    bring(device, [file('a', [buy(2, '3'), send(2, '6')])]);
    expect(device.amounts).toEqual({});
  });
});

describe('transfers', () => {
  const exchange = file('Exchange', [buy(0, '2'), { ...send(5, '1'), fee: leg(BTC, '0.001') }]);
  const wallet = file('Wallet', [receive(6, '0.99')]);

  it('links across imports, stays linked, and gives the other side its row back', () => {
    const device = new TestDevice();
    const first = bring(device, [exchange]);
    const before = device.transactions;
    const second = bring(device, [wallet]);
    expect(device.transactions[1]).toMatchObject({
      type: 'transfer',
      account: 'Exchange',
      toAccount: 'Wallet',
      out: leg(BTC, '0.99'),
      fee: leg(BTC, '0.011'),
    });
    expect([...countByImport(device.book).values()]).toEqual([2, 1]);
    expect(bring(device, [exchange, wallet]).edits).toEqual([]);
    second.undo();
    expect(device.transactions).toEqual(before);
    bring(device, [wallet]);
    first.undo();
    expect([types(device), device.amounts]).toEqual([['deposit'], { BTC: '0.99' }]);
    bring(device, [exchange]);
    expect([types(device), device.amounts]).toEqual([['trade', 'transfer'], { BTC: '1.989' }]);
  });

  it('lets both halves in once the import of their exported transfer is undone', () => {
    const [device, other] = [new TestDevice(), new TestDevice()];
    bring(other, [exchange, wallet]);
    const exported = other.book.entries.map(({ id, transaction }) => ({ ...transaction, linked: undefined, id }));
    bring(device, [file('ledger', exported)]).undo();
    bring(device, [exchange, wallet], { links: false });
    expect(types(device)).toEqual(['trade', 'withdrawal', 'deposit']);
  });

  it('keeps both halves of a deleted transfer away, and does not offer a declined one again', () => {
    const [device, other] = [new TestDevice(), new TestDevice()];
    bring(device, [exchange, wallet]);
    remove(device, 1);
    expect(bring(device, [exchange, wallet]).edits).toEqual([]);
    bring(other, [exchange, wallet], { links: false });
    expect(bring(other, [exchange, wallet]).plan.transfers).toEqual([]);
  });

  it.each<[string, Row[], Row[]]>([
    ['more arrived than left', [send(5, '1')], [receive(6, '1.01')]],
    ['too little arrived', [send(5, '1')], [receive(6, '0.9')]],
    ['it came a week later', [send(5, '1')], [receive(175, '1')]],
    ['it came the day before', [send(30, '1')], [receive(6, '1')]],
    ['the account is the same', [send(5, '1'), receive(6, '1')], []],
    ['the fees are in two coins', [{ ...send(5, '1'), fee: leg(ETH, '0.1') }], [receive(6, '0.99')]],
    ['the coins were never there', [send(5, '3')], [receive(6, '3')]],
    ['a link would hide a shortfall', [send(5, '2'), send(6, '1')], [receive(7, '2')]],
  ])('offers none where %s', (_, sent, received) => {
    const sources = [file('Exchange', [buy(0, '2'), ...sent]), file('Wallet', received)];
    expect(bring(new TestDevice(), sources).plan.transfers).toEqual([]);
  });

  it('prefers the exact amount to the nearer time', () => {
    const sources = [
      file('Exchange', [buy(0, '2'), send(5, '1')]),
      file('Wallet', [receive(6, '0.98'), receive(9, '1')]),
    ];
    expect(bring(new TestDevice(), sources).plan.transfers).toMatchObject([
      { deposit: { transaction: { date: at(9) } } },
    ]);
  });
});

it('gives the plain net change where the balance stops at 0', () => {
  const { plan } = bring(new TestDevice(), [file('a', [send(0, '3'), buy(1, '1')])]);
  expect(plan.balances).toMatchObject([{ before: '0', after: '1', net: '-2' }]);
});

it('warns of the same trades in another kind of export, here or in the ledger', () => {
  const device = new TestDevice();
  const { plan } = bring(device, [
    file('fills', [buy(0, '1'), buy(0, '2')]),
    file('orders', [buy(0, '3'), buy(50, '3')]),
  ]);
  expect(plan.files.map(({ sameTrades }) => sameTrades)).toEqual([[], [{ count: 1, otherFile: 'fills.csv' }]]);
  expect(bring(device, [file('tax', [buy(52, '3')])]).plan.files[0]?.sameTrades).toEqual([
    { count: 1, otherFile: null },
  ]);
});

describe('for any two histories', () => {
  const row = fc
    .tuple(fc.constantFrom(buy, send, receive), fc.nat(60), fc.bigInt(97n, 102n))
    .map(([make, hours, units]) => make(hours, fromUnits(units, 2)));
  const history = (name: string) => fc.array(row, { minLength: 1, maxLength: 10 }).map((rows) => file(name, rows));

  it('links change no balance, ids are the same on every device, and a second import adds nothing', async () => {
    await fc.assert(
      fc.property(history('a'), history('b'), (a, b) => {
        const [phone, laptop, plain] = [new TestDevice(), new TestDevice('laptop'), new TestDevice()];
        const { plan } = bring(phone, [a, b]);
        bring(laptop, [b, a]);
        bring(plain, [a, b], { links: false });
        expect(phone.amounts).toEqual(plain.amounts);
        expect(plan.balances[0]?.after ?? '0').toBe(plain.amounts['BTC'] ?? '0');
        expect(laptop.book.entries.map(({ id }) => id)).toEqual(phone.book.entries.map(({ id }) => id));
        expect(laptop.transactions).toEqual(phone.transactions);
        expect(bring(phone, [b, a]).edits).toEqual([]);
        expect(phone.all.map(faultIn).filter(Boolean)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('undoing one import leaves just the other, and importing it again brings all back', async () => {
    await fc.assert(
      fc.property(history('a'), history('b'), fc.boolean(), (a, b, undoesFirst) => {
        const [device, alone] = [new TestDevice(), new TestDevice()];
        const [first, second] = [bring(device, [a]), bring(device, [b])];
        const both = device.amounts;
        (undoesFirst ? first : second).undo();
        bring(alone, [undoesFirst ? b : a]);
        const rowsOf = ({ transactions }: TestDevice) => transactions.map((each) => ({ ...each, import: null }));
        expect(rowsOf(device)).toEqual(rowsOf(alone));
        bring(device, [a, b]);
        expect(device.amounts).toEqual(both);
      }),
      SEEDED,
    );
  });
});
