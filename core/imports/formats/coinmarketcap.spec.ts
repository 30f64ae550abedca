import { expect, it } from 'vitest';
import { datesOf, told, under } from '../../testing/import-story';

const read = under('Date (UTC-3:30),Token,Type,Price (EUR),Amount,Total value (EUR),Fee,Fee Currency,Notes');

it.each([
  ['buy,"2,000.00",1.5,"3,000.00",4,EUR', 'trade +1.5 ETH -3000 EUR fee 4 EUR'],
  ['sell,"2,000.00",1.5,--,--,--', 'trade +3000 EUR -1.5 ETH'],
  ['transferIn,--,1.5,--,--,', 'deposit +1.5 ETH'],
  ['transferOut,10.00,1.5,15.00,0.1,ETH', 'withdrawal -1.5 ETH fee 0.1 ETH worth 15 EUR'],
])('reads %s in the zone and currency of the header', (row, transaction) => {
  const file = read(`2024-02-03 10:00:00,ETH,${row},--`);
  expect([told(file), datesOf(file)]).toEqual([[transaction], ['2024-02-03T13:30:00Z']]);
});
