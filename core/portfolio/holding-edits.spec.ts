import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { faultIn } from '../records/record-schema';
import { fromUnits, SEEDED } from '../testing/properties';
import { BTC, ETH, leg, NOON, OWN, SHIB, TestDevice } from '../testing/test-device';
import { deleteHolding, originOf, removalOf, type Origin } from './holding-edits';

const paid = { price: '64039', currency: 'USD' };

describe('adding', () => {
  it('writes a deposit, or a purchase if a price is given', () => {
    const device = new TestDevice().add(ETH, '2').add(BTC, '0.4375', { paid, account: 'Safe' });
    const out = { amount: '28017.0625', asset: 'USD' };
    expect(device.transactions).toEqual([
      { type: 'deposit', date: NOON, sequence: 1, in: leg(ETH, '2') },
      { type: 'trade', date: NOON, sequence: 2, in: leg(BTC, '0.4375'), out, account: 'Safe' },
    ]);
  });

  it('writes nothing that a restore would refuse, however long the input', () => {
    const [text, tiny] = ['x'.repeat(201), `0.${'0'.repeat(60)}${'7'.repeat(55)}`];
    const coin = { ...OWN, symbol: text, name: text };
    const device = new TestDevice().add(coin, tiny, { account: text, paid: { price: tiny, currency: 'USD' } });
    expect(device.all.map(faultIn)).toEqual([null, null]);
  });
});

describe('editing a holding with one transaction', () => {
  /** Three coins for 100 have no exact price. */
  function threeForHundred(amount = '3'): [TestDevice, Origin] {
    const purchase = { type: 'trade', date: NOON, sequence: 1, account: 'Safe', note: 'Gift' } as const;
    const transaction = { ...purchase, in: leg(BTC, amount), out: { amount: '100', asset: 'EUR', extra: 1 } };
    const device = new TestDevice().enter(transaction);
    device.write({ kind: 'coin', id: BTC.id, data: { symbol: BTC.symbol, name: BTC.name } });
    return [device, originOf(transaction)];
  }

  it.each([
    ['the same amount', '3', '3', '100'],
    ['the same amount, stored with trailing zeros', '3.00', '3', '100'],
    ['twice the amount', '3', '6', '200'],
  ])('keeps the total exact, and all other fields, for %s', (_story, stored, typed, total) => {
    const [device, origin] = threeForHundred(stored);
    device.edit(BTC, typed, origin);
    expect(device.transactions).toMatchObject([
      { in: { amount: typed }, out: { amount: total, extra: 1 }, note: 'Gift' },
    ]);
  });

  it('writes nothing for an untouched form, which could overrule a real edit from elsewhere', () => {
    const [device, origin] = threeForHundred();
    expect(device.edit(BTC, '3', origin)).toEqual([]);
  });

  it('turns a purchase into a deposit when the price is cleared, and keeps its date', () => {
    const date = '2020-01-01T00:00:00.000Z';
    const device = new TestDevice().add(BTC, '1', { paid, date, account: 'Safe', showIn: 'EUR' });
    device.edit(BTC, '2');
    expect(device.transactions).toEqual([{ type: 'deposit', date, sequence: 1, in: leg(BTC, '2') }]);
    expect(device.book.holding.get(BTC.id)).toEqual({});
  });
});

describe('editing a holding with a history', () => {
  it.each([
    ['more', '0.5', [{ type: 'deposit', in: leg(BTC, '0.2') }]],
    ['one wei less', '0.299999999999999999', [{ type: 'withdrawal', out: leg(BTC, '0.000000000000000001') }]],
    ['the same', '0.3', []],
  ])('corrects 0.1 + 0.2 to %s', (_story, amount, corrections) => {
    const device = new TestDevice().add(BTC, '0.1').add(BTC, '0.2');
    device.edit(BTC, amount);
    expect(device.transactions.slice(2)).toMatchObject(corrections);
  });

  it('gives the amount asked for, after shortfalls and rows dated ahead of the clock too', async () => {
    const amount = fc.bigInt(1n, 10n ** 24n).map((wei) => fromUnits(wei));
    const row = fc.tuple(amount, fc.boolean(), fc.constantFrom('2020-01-01T00:00:00Z', NOON, '2030-01-01T00:00:00Z'));
    await fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), amount, (rows, wanted) => {
        const device = new TestDevice();
        for (const [moved, isIn, date] of rows) {
          device.enter(isIn ? { date, in: leg(ETH, moved) } : { date, type: 'withdrawal', out: leg(ETH, moved) });
        }
        device.edit(ETH, wanted);
        expect(device.amounts).toEqual({ ETH: wanted });
      }),
      SEEDED,
    );
  });
});

describe.each([
  ['one transaction', () => new TestDevice().add(OWN, '3', { showIn: 'EUR' })],
  [
    'a history',
    () =>
      new TestDevice()
        .add(OWN, '5', { showIn: 'EUR' })
        .enter({ type: 'withdrawal', out: leg(OWN, '1.5'), fee: leg(OWN, '0.5') }),
  ],
])('a holding of 3 with %s', (_story, start) => {
  const prepared = () => start().setPrice(OWN, '2', 'USD').add(SHIB, '10');
  const remove = (device: TestDevice) => device.write(...deleteHolding(device.book, OWN.id));

  it.each([
    ['migrates', (device: TestDevice) => device.edit(OWN, '3', { coin: ETH }), { ETH: '3', SHIB: '10' }],
    [
      'migrates 1:1000 into a held coin',
      (device: TestDevice) => device.edit(OWN, '3000', { coin: SHIB }),
      { SHIB: '3010' },
    ],
    ['is deleted', remove, { SHIB: '10' }],
  ])('%s leaving nothing behind, and comes back on undo', (_action, act, amounts) => {
    const device = prepared();
    const undo = act(device);
    expect(device.amounts).toEqual(amounts);
    expect(JSON.stringify(device.contents)).not.toContain(OWN.id);
    device.write(...undo);
    expect(device.contents).toEqual(prepared().contents);
  });
});

describe('deleting a holding that is tied to others', () => {
  const dollars = { amount: '900', asset: 'USD' };
  const prepared = () =>
    new TestDevice()
      .add(ETH, '10')
      .enter({ type: 'trade', out: leg(ETH, '2'), in: leg(SHIB, '500') })
      .enter({ type: 'trade', out: dollars, in: leg(BTC, '1'), fee: leg(SHIB, '5'), note: 'Kept' })
      .enter({ type: 'withdrawal', fee: leg(SHIB, '1') });

  it('names the coins whose balance changes', () => {
    const { deleted, losingFee, alsoMoved } = removalOf(prepared().book, SHIB.id);
    expect([deleted.length, losingFee.length, alsoMoved]).toEqual([2, 1, ['ETH']]);
    expect(removalOf(prepared().book, BTC.id).alsoMoved).toEqual(['SHIB']);
  });

  it('takes only the fee from a row that it paid the fee of', () => {
    const device = prepared();
    device.write(...deleteHolding(device.book, SHIB.id));
    expect(device.amounts).toEqual({ ETH: '10', BTC: '1' });
    expect(device.transactions[1]).toEqual({
      type: 'trade',
      date: NOON,
      sequence: 3,
      out: dollars,
      in: leg(BTC, '1'),
      note: 'Kept',
    });
  });
});
