import { expect, it } from 'vitest';
import type { Transaction } from '../ledger/transaction';
import { BTC, ETH, leg } from '../testing/test-device';
import { koinlyCsv } from './koinly-csv';

const eur = (amount: string) => ({ amount, asset: 'EUR' });

it.each<[string, Partial<Transaction>, string | undefined]>([
  ['a purchase', { type: 'trade', in: leg(BTC, '0.5'), out: eur('100'), fee: eur('1') }, '100,EUR,0.5,BTC,1,EUR,,,,,'],
  [
    'income',
    { type: 'income', in: leg(ETH, '1'), value: { amount: '9', currency: 'USD' } },
    ',,1,ETH,,,9,USD,income,,',
  ],
  ['a transfer’s fee', { type: 'transfer', out: leg(ETH, '1'), fee: leg(ETH, '0.01') }, '0.01,ETH,,,,,,,cost,,'],
  ['no free transfer', { type: 'transfer', out: leg(ETH, '1') }, undefined],
  [
    'formulas as text',
    { type: 'deposit', in: { amount: '1', asset: '@A', coin: 'custom:1' }, note: '=1+1,"x"' },
    `,,1,'@A,,,,,,"'=1+1,""x""",`,
  ],
])('writes %s', (_story, row, line) => {
  const transaction = { date: '2024-02-29T23:59:58.5Z', sequence: 1, type: 'trade', ...row } as const;
  expect(koinlyCsv([{ id: 'a', transaction }])[1]).toBe(line && `2024-02-29 23:59:58 UTC,${line}\r\n`);
});
