import { expect, it } from 'vitest';
import type { Transaction } from '../ledger/transaction';
import { Decimal } from '../money/decimal';
import { BTC, NOON, TestDevice, leg } from '../testing/test-device';
import { heldBefore, shortfallOf } from './shortfall';

it('counts what came earlier, and neither the edited row nor those after it', () => {
  const { book } = new TestDevice()
    .add(BTC, '5')
    .enter({ type: 'spend', out: leg(BTC, '2') })
    .add(BTC, '10');
  const held = (instant: string, id: string | null) => heldBefore(book, BTC.id, instant, id).toFixed();
  const spend = book.entries[1]?.id ?? '';
  expect([
    held('2026-03-01T11:59:59Z', null),
    held(NOON, spend),
    held(NOON, null),
    held('2026-03-02T00:00:00Z', spend),
  ]).toEqual(['0', '5', '13', '15']);
});

it.each<[string, Partial<Transaction>, string]>([
  ['a sale of everything', { out: leg(BTC, '1') }, '0'],
  ['a sale with a fee on top', { out: leg(BTC, '1.5'), fee: leg(BTC, '0.1') }, '0.6'],
  ['a fee from the coins bought', { in: leg(BTC, '5'), fee: leg(BTC, '2') }, '0'],
  ['a transfer, which takes only its fee', { type: 'transfer', out: leg(BTC, '9'), fee: leg(BTC, '1.2') }, '0.2'],
])('with 1 held, finds the shortfall of %s', (_story, more, shortfall) => {
  const transaction: Transaction = { date: NOON, sequence: 1, type: 'trade', ...more };
  expect(shortfallOf(transaction, BTC.id, new Decimal(1)).toFixed()).toBe(shortfall);
});
