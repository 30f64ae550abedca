// What story.ts leaves, worked out from its steps. Random ids and the times of the steps are left open.
import { expect } from '@playwright/test';
import type { StoredRecord } from '../../core/records/record';

const btc = (amount: string) => ({ amount, asset: 'BTC', coin: 'bitcoin' });
const eth = (amount: string) => ({ amount, asset: 'ETH', coin: 'ethereum' });
const at = (start: string) => expect.stringMatching(`^${start}`);
const gold = expect.stringMatching(/^custom:/);
const solana = (amount: string, paid: string) => ({
  date: at('2025-02-03T12:00'),
  type: 'trade',
  account: 'Cold',
  in: { amount, asset: 'SOL', coin: 'solana' },
  out: { amount: paid, asset: 'USD' },
});
const sent = { date: at('2025-04-05T12:00'), account: 'Kraken', out: btc('0.2'), fee: btc('0.0001') };

/** (0.3999 × 64,039 + 3.2 × 1,805.90 + 12.5 × 82.56 + 3 × 2,500) × 0.75 */
export const TOTAL = '£29,940.06';

export const TRANSACTIONS = [
  solana('12.5', '250'),
  {
    date: at('2025-03-02T10:00'),
    type: 'trade',
    account: 'Kraken',
    in: btc('0.5'),
    out: { amount: '25000', asset: 'USD' },
  },
  { ...sent, type: 'transfer', toAccount: 'Binance' },
  { date: at('2025-04-20T08:15:30'), type: 'trade', account: 'Binance', in: eth('3'), out: btc('0.1') },
  {
    date: at('2025-05-01T00:00'),
    type: 'income',
    account: 'Wallet',
    in: eth('0.250000000000000001'),
    value: { amount: '450', currency: 'USD' },
    note: 'Zoë’s "stake", 1st',
  },
  {
    date: at('2025-05-02T00:00'),
    type: 'spend',
    account: 'Wallet',
    out: eth('0.05'),
    value: { amount: '90', currency: 'EUR' },
  },
  { type: 'deposit', in: { amount: '3', asset: 'OZ', coin: gold } },
];

export function transactionsIn(records: StoredRecord[]) {
  return records
    .flatMap((record) => (record.kind === 'transaction' && record.data ? [record.data] : []))
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
}

export function expectEveryRecord(records: StoredRecord[], generation: string): void {
  const hasSync = generation !== '1';
  const transactions = transactionsIn(records);
  expect(transactions).toMatchObject(TRANSACTIONS);
  expect(transactions[2]?.linked).toMatchObject({
    withdrawal: { ...sent, type: 'withdrawal' },
    deposit: { date: at('2025-04-05T12:40'), type: 'deposit', account: 'Binance', in: btc('0.2') },
  });

  const rest = [
    { kind: 'coin', id: 'bitcoin', data: { symbol: 'BTC', name: 'Bitcoin' } },
    { kind: 'coin', id: gold, data: { symbol: 'OZ', name: 'Gold coin' } },
    { kind: 'coin', id: 'dogecoin', data: null },
    { kind: 'coin', id: 'ethereum', data: { symbol: 'ETH', name: 'Ethereum' } },
    { kind: 'coin', id: 'solana', data: { symbol: 'SOL', name: 'Solana' } },
    { kind: 'coin', id: 'tether', data: { symbol: 'USDT', name: 'Tether' } },
    ...(hasSync ? [{ kind: 'conflict', data: { lost: { kind: 'transaction', data: solana('9', '180') } } }] : []),
    { kind: 'holding', id: 'solana', data: { showIn: 'EUR' } },
    { kind: 'import', data: { files: ['kraken.csv', 'binance.csv', 'wallet.csv'] } },
    { kind: 'import', data: null },
    { kind: 'price', id: gold, data: { amount: '2500', currency: 'USD' } },
    { kind: 'setting', id: 'currency', data: { value: 'GBP' } },
    { kind: 'setting', id: 'method', data: { value: 'hifo' } },
    // Since sync, the two rows of a linked transfer are marked as taken.
    ...Array(hasSync ? 2 : 0).fill({ kind: 'transaction', data: null, counter: 1 }),
    // The Dogecoin that was deleted, and the Tether of the import that was undone
    { kind: 'transaction', data: null, counter: 2 },
    { kind: 'transaction', data: null, counter: 2 },
    { kind: 'undone', data: { ids: [expect.any(String)] } },
    { kind: 'watch', id: 'uniswap', data: { symbol: 'UNI', name: 'Uniswap' } },
  ];
  const order = ({ kind, id, counter }: StoredRecord) =>
    `${kind} ${['import', 'transaction'].includes(kind) ? counter : id}`;
  const others = records.filter(({ kind, data }) => kind !== 'transaction' || data === null);
  expect(others.sort((a, b) => (order(a) < order(b) ? -1 : 1))).toMatchObject(rest);
}
