import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Transaction } from '../ledger/transaction';
import { SEEDED } from '../testing/properties';
import { BTC, ETH, NOON, SHIB, TestDevice, leg } from '../testing/test-device';
import { assetFor, blankFields, fieldsOf, type TransactionFields } from './fields';
import { addTransaction, copyOf, editTransaction, transactionIn, unshownLegOf } from './saving';

const NOW = Date.parse(NOON);
const usd = (amount: string) => ({ amount, asset: 'USD' });
const row = (more: object): Transaction => ({ date: '2024-05-06T07:08:09.123Z', sequence: 7, type: 'trade', ...more });

function formOf(transaction: Transaction, changes: Partial<TransactionFields>, locale = 'en') {
  const fields = fieldsOf(transaction, { locale, currency: 'USD', nameOf: () => undefined });
  return { fields: { ...fields, ...changes }, source: { transaction, fields }, locale };
}
const edited = (...input: Parameters<typeof formOf>) => transactionIn(formOf(...input));

describe('a new transaction', () => {
  const typed = {
    ...blankFields(BTC, 'USD', NOW),
    amount: '2',
    total: '1,000.50',
    receivedAmount: '30',
    received: assetFor(ETH),
    toAccount: 'Safe',
  };
  const [coins, value] = [leg(BTC, '2'), { amount: '1000.5', currency: 'USD' }];

  it.each<[Partial<TransactionFields>, object]>([
    [{ kind: 'buy' }, { type: 'trade', in: coins, out: usd('1000.5') }],
    [{ kind: 'sell' }, { type: 'trade', out: coins, in: usd('1000.5') }],
    [{ kind: 'swap' }, { type: 'trade', out: coins, in: leg(ETH, '30'), value }],
    [
      { kind: 'transfer', total: '' },
      { type: 'transfer', out: coins, toAccount: 'Safe' },
    ],
    [{ kind: 'deposit' }, { type: 'deposit', in: coins, value }],
    [{ kind: 'withdrawal' }, { type: 'withdrawal', out: coins, value }],
    [{ kind: 'spend' }, { type: 'spend', out: coins, value }],
    [
      { kind: 'income', total: '0' },
      { type: 'income', in: coins, value: { ...value, amount: '0' } },
    ],
    [
      { kind: 'income', main: { ...assetFor(BTC), unit: 'fiat:USD' } },
      { type: 'income', in: usd('2') },
    ],
  ])('is written as the ledger has it: %j', (changes, expected) => {
    const written = transactionIn({ fields: { ...typed, ...changes }, source: null, locale: 'en' });
    expect(written).toStrictEqual({ date: NOON, sequence: 0, ...expected });
  });

  it('comes after the others, and names its coins but no coin that was only looked at', () => {
    const device = new TestDevice().enter({ sequence: 41 });
    const fields = { ...typed, feeAmount: '9', fee: assetFor(SHIB) };
    device.write(
      ...addTransaction(device.book, { fields, source: null, locale: 'en' }, { now: NOW, newId: device.newId }),
    );
    expect(device.transactions[1]).toMatchObject({ sequence: 42, fee: leg(SHIB, '9') });
    expect([...device.book.coin.values()].map(({ name }) => name)).toEqual(['Bitcoin', 'Shiba Inu']);
  });

  it('leaves the import behind when it is a copy', () => {
    const copy = copyOf(row({ in: coins, out: usd('5'), note: 'Weekly', import: 'file-1', exchangeId: 'x' }), NOW);
    expect(copy).toStrictEqual({ date: NOON, sequence: 0, type: 'trade', in: coins, out: usd('5'), note: 'Weekly' });
  });
});

describe('editing', () => {
  const amount = fc.constantFrom('0', '1.50', '007', '1.234', `0.${'0'.repeat(70)}1`, '9'.repeat(200));
  const text = fc.constantFrom('', ' padded ', 'two\r\nlines');
  const anyLeg = fc.record(
    { amount, asset: fc.constantFrom('XBT', 'NGN', ''), coin: fc.constantFrom('bitcoin', 'ticker:GRIN'), later: text },
    { requiredKeys: ['amount', 'asset'] },
  );
  const anyRow = fc.record(
    {
      date: fc.constantFrom('2021-10-31T01:30:00Z', '1999-01-01T23:59:59.123456Z', NOON),
      sequence: fc.integer(),
      type: fc.constantFrom('trade', 'deposit', 'withdrawal', 'transfer', 'income', 'spend'),
      in: anyLeg,
      out: anyLeg,
      fee: anyLeg,
      value: fc.record({ amount, currency: fc.constant('NGN'), later: text }),
      account: text,
      toAccount: text,
      note: text,
      import: text,
      later: fc.constant({ list: [1, null] }),
    },
    { requiredKeys: ['date', 'sequence', 'type'] },
  );

  it('changes only what the user changed, in any row', async () => {
    await fc.assert(
      fc.property(anyRow, fc.constantFrom('en', 'de'), (stored, locale) => {
        expect(edited(stored, {}, locale)).toEqual(stored);
        expect(edited(stored, { note: 'New' }, locale)).toEqual({ ...stored, note: 'New' });
        if (stored.fee)
          expect(edited(stored, { feeAmount: '8' }, locale)).toEqual({
            ...stored,
            fee: { ...stored.fee, amount: '8' },
          });
      }),
      SEEDED,
    );
  });

  it('keeps the seconds and milliseconds on another day', () => {
    const { fields } = formOf(row({}), {});
    const dayAfter = new Date(Date.parse(fields.date) + 86_400_000).toISOString().slice(0, 10);
    expect(edited(row({}), { date: dayAfter }).date).toBe('2024-05-07T07:08:09.123Z');
  });

  it('turns a deposit into a purchase, and a purchase into a sale', () => {
    const value = { amount: '5', currency: 'EUR' };
    const [coins, euros] = [leg(BTC, '1'), { amount: '5', asset: 'EUR' }];
    expect(edited(row({ type: 'deposit', in: coins, value }), { kind: 'buy' })).toStrictEqual(
      row({ in: coins, out: euros }),
    );
    expect(edited(row({ in: coins, out: euros }), { kind: 'sell' })).toStrictEqual(row({ in: euros, out: coins }));
  });

  it('identifies a coin in the leg and in the fee', () => {
    const unknown = (amount: string) => ({ amount, asset: 'XBT', coin: 'ticker:XBT' });
    const stored = row({ in: { ...unknown('1.0'), later: 1 }, out: usd('5'), fee: unknown('0.1') });
    expect(edited(stored, { main: assetFor(BTC) })).toEqual({
      ...stored,
      in: { ...leg(BTC, '1.0'), later: 1 },
      fee: leg(BTC, '0.1'),
    });
  });

  it.each([['in'], ['out'], ['in', 'out']])('keeps a transfer on the sides that it came with (%#)', (...sides) => {
    const transfer = (amount: string) =>
      row({ type: 'transfer', ...Object.fromEntries(sides.map((side) => [side, leg(BTC, amount)])) });
    expect(edited(transfer('1'), { amount: '2' })).toStrictEqual(transfer('2'));
    expect(edited(transfer('1'), { kind: 'withdrawal' })).toStrictEqual(
      row({ type: 'withdrawal', out: leg(BTC, '1') }),
    );
    expect(edited(transfer('1'), { kind: 'deposit' })).toStrictEqual(row({ type: 'deposit', in: leg(BTC, '1') }));
    expect(unshownLegOf(transfer('1'))).toBeNull();
  });

  it('tells of a leg that it cannot show', () => {
    const stored = row({ type: 'deposit', in: leg(BTC, '1'), out: usd('5') });
    expect(unshownLegOf(stored)).toEqual({ side: 'out', leg: usd('5') });
  });

  it('writes nothing when nothing changed, and keeps what another tab changed', () => {
    const opened = row({ in: leg(BTC, '1'), out: usd('5') });
    const device = new TestDevice();
    device.write({ kind: 'transaction', id: 'a', data: { ...opened, note: 'From elsewhere' } });
    expect(editTransaction(device.book, 'a', formOf(opened, {}))).toEqual([]);
    device.write(...editTransaction(device.book, 'a', formOf(opened, { amount: '2' })));
    expect(device.transactions).toEqual([{ ...opened, in: leg(BTC, '2'), note: 'From elsewhere' }]);
  });
});
