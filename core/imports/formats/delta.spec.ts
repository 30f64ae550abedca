import { expect, it } from 'vitest';
import { datesOf, remarks, told, under } from '../../testing/import-story';

const HEADER =
  'Date,Way,Base amount,Base currency (name),Base type,Quote amount,Quote currency,Exchange,Sent/Received from,Sent to,Fee amount,Fee currency (name),Broker,Notes';
const read = (row: string) => under(HEADER)(`2022-08-09 10:00:00+02:00,${row},,`);

it.each([
  ['BUY,2,ADA (Cardano),CRYPTO,3,EUR,Shop,,,0.1,ADA (Cardano)', 'trade +2 ADA -3 EUR fee 0.1 ADA'],
  ['SELL,2,ADA,CRYPTO,3,USDT,Shop,,,,', 'trade +3 USDT -2 ADA'],
  ['DEPOSIT,2,ADA,CRYPTO,,,,DIVIDENDS,MY_WALLET,,', 'income +2 ADA'],
  ['WITHDRAW,2,ADA,CRYPTO,,,,MY_WALLET,OTHER,1,ADA', 'withdrawal -2 ADA fee 1 ADA'],
  ['TRANSFER,2,ADA,CRYPTO,,,,Shop,MY_WALLET,1,ADA', 'transfer -2 ADA fee 1 ADA'],
])('reads %s', (row, transaction) => {
  const file = read(row);
  expect([told(file), datesOf(file), remarks(file)]).toEqual([[transaction], ['2022-08-09T08:00:00Z'], []]);
});

it('reports shares, and a name that is not that of the best-known coin', () => {
  expect(remarks(read('BUY,2,ETH,STOCK,3,USD,,,,,'))).toEqual([
    '2 skipped: not a coin',
    expect.stringContaining('left out'),
  ]);
  expect(remarks(read('DEPOSIT,2,ADA (Adapt),CRYPTO,,,,,,,'))).toEqual([expect.stringContaining('Check which coin')]);
});
