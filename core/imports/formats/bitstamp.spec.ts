import { expect, it } from 'vitest';
import { datesOf, told, under } from '../../testing/import-story';

const older = under('Type,Datetime,Account,Amount,Value,Rate,Fee,Sub Type');
const newer = (...rows: string[]) =>
  under(
    'ID,Account,Type,Subtype,Datetime,Amount,Amount currency,Value,Value currency,Rate,Rate currency,Fee,Fee currency,Order ID',
  )(...rows.map((row, index) => `${index},Main,${row.replace('@', '2023-02-03T04:05:06Z')}`));

it('reads currencies from the cells of the older header', () => {
  const file = older(
    'Market,"Mar. 04, 2021, 12:05 AM",Main,2.0 ETH,0.1 BTC,0.05 BTC,0.001 BTC,Buy',
    'Staking reward,"Sept. 04, 2021, 01:05 PM",Main,0.5 ETH2R,,,,',
  );
  expect(told(file)).toEqual(['trade +2 ETH -0.1 BTC fee 0.001 BTC', 'income +0.5 ETH']);
  expect(datesOf(file)).toEqual(['2021-03-04T00:05:00Z', '2021-09-04T13:05:00Z']);
});

it.each([
  ['Market,Sell,@,1,BTC,100,EUR,100,EUR,2,EUR,9', 'trade +100 EUR -1 BTC fee 2 EUR'],
  ['Withdrawal,,@,1,ETH,,,,,0.1,ETH,', 'withdrawal -1 ETH fee 0.1 ETH'],
  ['Ripple deposit,,@,5,XRP,,,,,,,', 'deposit +5 XRP'],
])('takes the fee on top of %s', (row, transaction) => expect(told(newer(row))).toEqual([transaction]));

it('tells a move between accounts from a forced sale', () => {
  const leg = (change: string) => `Inter Account Transfer,,@,${change},,,,,,,`;
  expect(told(newer(leg('-1,BTC'), leg('1,BTC')))).toEqual([]);
  expect(told(newer(leg('-4,OMG'), leg('3,EUR')))).toEqual(['trade +3 EUR -4 OMG']);
});
