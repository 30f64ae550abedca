import { expect, it } from 'vitest';
import { datesOf, remarks, told, under } from '../../testing/import-story';

const HEADER =
  'Timezone,Date,Time,Type,Currency,Amount,Quote Currency,Quote Price,Received / Paid Currency,Received / Paid Amount,Fee currency,Fee amount,Status,Transaction ID,Address';
const read = (row: string) => under(HEADER)(`Europe/Amsterdam,2024-07-01,12:00:00.250,${row},t1,NL00BANK0123`);

it.each([
  ['buy,ETH,1,EUR,99,EUR,-100,EUR,1,Completed', 'trade +1 ETH -99 EUR fee 1 EUR'],
  ['sell,ETH,-1,EUR,99,EUR,98,EUR,1,Completed', 'trade +99 EUR -1 ETH fee 1 EUR'],
  ['withdrawal,ETH,-1,,,,,ETH,0.1,Completed', 'withdrawal -0.9 ETH fee 0.1 ETH'],
  ['deposit,ETH,1,,,,,ETH,0.1,Completed', 'deposit +1 ETH'],
  ['staking,ETH,1,,,,,ETH,,Distributed', 'income +1 ETH'],
])('takes the fee out of %s', (row, transaction) => {
  const file = read(row);
  expect([told(file), datesOf(file)]).toEqual([[transaction], ['2024-07-01T10:00:00.250Z']]);
  expect(JSON.stringify(file)).not.toMatch(/BANK/i);
});

it('leaves out cash, and says so of a row that did not complete', () => {
  expect(remarks(read('deposit,EUR,5,,,,,,,Completed'))).toEqual(['2 skipped: cash']);
  expect(remarks(read('withdrawal,ETH,-1,,,,,,,Canceled'))).toEqual([
    '2 skipped: not completed',
    expect.stringContaining('"Canceled"'),
  ]);
});
