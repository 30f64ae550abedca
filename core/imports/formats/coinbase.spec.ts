import { expect, it } from 'vitest';
import { remarks, told, under } from '../../testing/import-story';

const START = 'Timestamp,Transaction Type,Asset,Quantity Transacted';
const V4 = `${START},Price Currency,Price at Transaction,Subtotal,Total (inclusive of fees and/or spread),Fees and/or Spread,Notes`;
const T = '2023-06-07 08:09:10 UTC';
const read = (...rows: string[]) => under(V4)(...rows.map((row) => `${T},${row}`));

it.each([
  [`${START},GBP Spot Price at Transaction,GBP Subtotal,GBP Total (inclusive of fees),GBP Fees,Notes`, '', ''],
  [`${START},Spot Price Currency,Spot Price at Transaction,Subtotal,Total (inclusive of fees),Fees,Notes`, '', 'GBP,'],
  [V4.replace('Price Currency,Price', 'Spot Price Currency,Spot Price'), '', 'GBP,'],
  [V4, '', 'GBP,'],
  [`ID,${V4},Sender Address,Recipient Address`, 'a1,', 'GBP,'],
])('counts the fee once, and keeps nothing personal, under %s', (header, id, currency) => {
  const file = under(`Transactions\nUser,ada@example.org,77\n${header}`)(
    `${id}${T},Buy,ETH,2,${currency}£50.00,£100.00,£103.00,£3.00,Bought 2 ETH using bank account GB00BANK1234`,
    `${id}${T},Sell,ETH,-1,${currency}£60.00,-£60.00,-£58.00,£2.00,`,
  );
  expect(told(file)).toEqual(['trade +2 ETH -100 GBP fee 3 GBP', 'trade +60 GBP -1 ETH fee 2 GBP']);
  expect(JSON.stringify(file)).not.toMatch(/ada@|GB00/i);
});

it.each([
  ['0.5', 'Converted 0,5 ETH to 1,234 SOL', '1.234'],
  ['0.5', 'Converted 0.5 ETH to 1,234 SOL', '1234'],
  ['1.25', 'Converted 1,250 ETH to 2,500 SOL', '2.5'],
  ['1250', 'Converted 1,250 ETH to 2,500 SOL', '2500'],
  ['2', 'Converted 2 ETH to 1.234,5 SOL', '1234.5'],
  ['2', 'Converted 2 ETH to 1\u202f234,5 SOL', '1234.5'],
])('reads the comma by the quantity %s in "%s"', (quantity, note, received) => {
  const file = read(`Convert,ETH,${quantity},EUR,,,,,"${note}"`);
  expect([told(file), remarks(file)]).toEqual([[`trade +${received} SOL -${quantity} ETH`], []]);
});

it('lets another note settle a comma, and warns if none does', () => {
  const unclear = 'Convert,ETH,2,EUR,,,,,"Converted 2 ETH to 1,234 SOL"';
  expect(told(read(unclear, 'Send,BTC,0.1,EUR,,,,,"Sent 0,1 BTC"'))).toContain('trade +1.234 SOL -2 ETH');
  expect(remarks(read(unclear))).toEqual([expect.stringContaining('read as 1234')]);
});

it('books a conversion once, whichever of its rows are there', () => {
  const giving = '2023-06-07 08:09:10 UTC,Convert,USDC,-30,USD,1,29,30,1,Converted 30 USDC to 90 1INCH';
  const getting = '2023-06-07 08:09:11 UTC,Convert,1INCH,90,USD,1,29,30,1,Converted 30 USDC to 90 1INCH';
  const trade = 'trade +90 1INCH -30 USDC worth 30 USD';
  for (const rows of [[giving], [getting], [getting, giving]]) expect(told(under(V4)(...rows))).toEqual([trade]);
  expect(told(under(V4)(giving, giving, getting, getting))).toEqual([trade, trade]);
  expect(told(under(V4)(giving, getting.replace('06-07', '06-08')))).toEqual([trade, trade]);
});

it.each([
  [
    'Advanced Trade Buy,SOL,3,USD,20,60,61,1,Bought 3 SOL for 61 USD on SOL-USD at 20 USD/SOL',
    'trade +3 SOL -60 USD fee 1 USD',
    0,
  ],
  [
    'Advance Trade Sell,SOL,-3,EUR,18,54,53,1,Sold 3 SOL for 59 USDC on SOL-USDC',
    'trade +59 USDC -3 SOL worth 53 EUR',
    0,
  ],
  [
    'Advanced Trade Buy,ETH,1,EUR,90,90,91,1,Bought 1 ETH for €91.00 EUR on ETH-BTC',
    'trade +1 ETH -90 EUR fee 1 EUR',
    1,
  ],
  ['Retail Simple Dust,ADA,-1,EUR,0.3,0.3,0.3,0,', 'trade +0.3 EUR -1 ADA', 0],
  ['Receive,GRT,4,EUR,1,,,,Received 4 GRT from Coinbase Earn', 'income +4 GRT worth 4 EUR', 0],
  ['Staking Income,ETH2,1,EUR,9,9,9,2,', 'income +1 ETH worth 9 EUR', 0],
  ['Pro Deposit,BTC,1,EUR,,,,,', 'withdrawal -1 BTC', 0],
  ['Exchange Withdrawal,BTC,1,EUR,,,,,', 'deposit +1 BTC', 0],
  ['Card Spend,BTC,1,EUR,5,5,5,0,', 'spend -1 BTC worth 5 EUR', 0],
  ['Retail MGX DEX Buy,AERO,8,EUR,1,8,8,0,', 'deposit +8 AERO worth 8 EUR', 1],
])('reads %s', (row, transaction, warnings) => {
  const file = read(row);
  expect([told(file), file.warnings.length]).toEqual([[transaction], warnings]);
});

it('pairs the legs of a migration, and takes staking for no change', () => {
  const file = read(
    'Asset Migration,MATIC,-7,EUR,,,,,',
    'Asset Migration,POL,7,EUR,,,,,',
    'Retail Eth2 Deprecation,ETH2,-1,EUR,,,,,',
    'Retail Eth2 Deprecation,ETH,1,EUR,,,,,',
    'Send,ETH2,-2,EUR,,,,,',
    'Receive,ETH,2,EUR,,,,,',
    'Retail Staking Transfer,SOL,-2,EUR,,,,,',
    'Deposit,EUR,10,EUR,1,10,10,0,',
  );
  expect([told(file), file.skipped.length]).toEqual([['trade +7 POL -7 MATIC'], 6]);
});

it('refuses an unknown type, and a conversion into nothing', () => {
  expect(remarks(read('Wrap,ETH,1,EUR,,,,,', 'Convert,ETH,1,EUR,,,,,'))).toEqual([
    expect.stringContaining('2 refused: Transaction Type "Wrap"'),
    expect.stringContaining('3 refused: Notes'),
  ]);
});

it('says once that it cannot keep a worth in a currency that it does not know', () => {
  const reward = (currency: string) => `Staking Income,SOL,2,${currency},50,100,100,0,`;
  const file = read(reward('EUR'), reward('EUR.'), reward('EUR.'));
  expect(told(file)).toEqual(['income +2 SOL worth 100 EUR', 'income +2 SOL', 'income +2 SOL']);
  expect(remarks(file)).toEqual([expect.stringMatching(/^3 warned: "EUR\." is not a known fiat currency/)]);
});
