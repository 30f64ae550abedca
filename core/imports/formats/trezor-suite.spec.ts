import { expect, it } from 'vitest';
import { datesOf, remarks, told, under } from '../../testing/import-story';
import { readText, resultOf } from '../../testing/read-text';

const HEADER = 'Timestamp;Date;Time;Type;Transaction ID;Fee;Fee unit;Address;Label;Amount;Amount unit;Fiat (CZK);Other';
const read = (...rows: string[]) => under(HEADER)(...rows.map((row) => `1700000000;14. 11. 2023;23:13:20 SEČ;${row}`));

it.each([
  ['RECV;a;0.1;BTC;x;;2;BTC;1 234,50;', ['deposit +2 BTC worth 1234.5 CZK']],
  ['SENT;a;0.1;BTC;x;;2;BTC;1,234.50;', ['withdrawal -2 BTC fee 0.1 BTC worth 1234.5 CZK']],
  ['SENT;a;0.1;ETH;x;;20;USDC;;', ['withdrawal -20 USDC fee 0.1 ETH']],
  ['SELF;a;0.1;BTC;x;;2;BTC;9;', ['spend fee 0.1 BTC']],
  ['FAILED;a;0.1;ETH;x;;2;ETH;9;', ['spend fee 0.1 ETH']],
  ['SENT;a;0.1;ETH;x;;ID 12;PUNK;;', ['spend fee 0.1 ETH']],
  ['SENT;a;0.1;BTC;OP_RETURN (hi);;;;;', ['spend fee 0.1 BTC']],
])('reads %s', (row, transactions) => {
  expect([told(read(row)), datesOf(read(row))]).toEqual([transactions, ['2023-11-14T22:13:20Z']]);
});

it('finds what a swap brought by its address, and warns where it cannot', () => {
  const swap = ['SENT;b;0.01;ETH;0xpool;;1;ETH;;', 'SENT;b;;;0xMine;;2000;DAI;;'];
  expect(told(read('RECV;a;;;0xmine;;3;ETH;;', ...swap))).toEqual([
    'deposit +3 ETH',
    'trade +2000 DAI -1 ETH fee 0.01 ETH',
  ]);
  expect(remarks(read(...swap))).toEqual([expect.stringContaining('If this was a swap')]);
});

it('takes the coin of an old file from its name, or asks', () => {
  const old = 'Date & Time;Type;Transaction ID;Addresses;Fee;Total\n3/20/2021, 1:02:03 PM;SENT;a;x;0.01;4';
  expect(told(readText(old, {}, 'export-ltc-1616245323000.csv'))).toEqual(['withdrawal -4 LTC fee 0.01 LTC']);
  expect(resultOf(old)).toMatchObject({ question: { kind: 'ticker' } });
  expect(told(readText(old, { ticker: 'doge' }))).toEqual(['withdrawal -4 DOGE fee 0.01 DOGE']);
});
