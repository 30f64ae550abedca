import { expect, it } from 'vitest';
import { Decimal } from '../money/decimal';
import { slicesOf, valuesByAccount } from './allocation';
import { knownGainOf } from './known-gain';
import { periodOf } from './periods';

it('shares value out by account, with no share for one below zero and none for a coin without a price', () => {
  const position = (coin: string, amounts: Record<string, string>) => ({
    coin,
    accounts: Object.entries(amounts).map(([account, amount]) => ({ account, amount })),
  });
  const values = valuesByAccount(
    [position('a', { Cold: '1', Hot: '2', Old: '-1' }), position('b', { Hot: '5' }), position('c', { Far: '9' })],
    new Map([
      ['a', new Decimal(10)],
      ['b', new Decimal(2)],
    ]),
  );
  expect(slicesOf(values).map(({ id, value, percent }) => [id, value.toFixed(), percent])).toEqual([
    ['Hot', '30', 75],
    ['Cold', '10', 25],
    ['Old', '-10', null],
  ]);
});

it.each([
  { story: 'known', proceeds: '300', cost: '100', gain: '200', uncertainGain: '0', known: '200' },
  { story: 'partly unknown', proceeds: '300', cost: '200', gain: '100', uncertainGain: '150', known: '-50' },
  { story: 'unknown', proceeds: '300', cost: '0', gain: '300', uncertainGain: '300', known: null },
])('counts only what is certain of a gain whose cost is $story', ({ known, ...realized }) => {
  expect(knownGainOf(realized)).toBe(known);
});

it.each([
  ['1M', '2025-03-02'],
  ['YTD', '2025-01-01'],
  ['1Y', '2024-04-01'],
  ['All', undefined],
] as const)('starts %s on %s', (preset, from) => {
  expect(periodOf(preset, '2025-03-31').from).toBe(from);
});
