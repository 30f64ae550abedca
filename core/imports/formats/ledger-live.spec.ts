import { expect, it } from 'vitest';
import { remarks, told, under } from '../../testing/import-story';

const COLUMNS =
  'Currency Ticker,Operation Type,Operation Amount,Operation Fees,Operation Hash,Account Name,Account xpub';
const HEADER = `Operation Date,Status,${COLUMNS},Countervalue Ticker,Countervalue at Operation Date,Countervalue at CSV Export`;
const T = '2024-01-02T03:04:05.000Z';
const read = (...rows: string[]) => under(HEADER)(...rows.map((row) => `${T},${row}`));

it.each([
  ['Confirmed,ETH,IN,2,0.1', ['deposit +2 ETH worth 50 EUR']],
  ['Confirmed,ETH,OUT,2.5,0.5', ['withdrawal -2 ETH fee 0.5 ETH worth 40 EUR']],
  ['Confirmed,USDC,OUT,50,', ['withdrawal -50 USDC worth 50 EUR']],
  ['Confirmed,ETH,FEES,0.5,0.5', ['spend -0.5 ETH worth 50 EUR']],
  ['Confirmed,DOT,REWARD_PAYOUT,3,0.1', ['income +3 DOT worth 50 EUR']],
  ['Confirmed,DOT,BOND,100,0.02', ['spend fee 0.02 DOT']],
  ['Failed,ETH,OUT,2.5,0.5', ['spend fee 0.5 ETH']],
  ['Failed,ETH,IN,2.5,0.5', []],
  ['Confirmed,ETH,NFT_IN,1,0.5', []],
])('reads %s', (row, transactions) => {
  const file = read(`${row},0xaa,Main,xpubSECRET,EUR,50,70`);
  expect([told(file), file.problems, file.warnings]).toEqual([transactions, [], []]);
  expect(JSON.stringify(file)).not.toMatch(/secret/i);
});

it('flags a delegation that takes more than its fee, and names an unknown type', () => {
  const rows = ['DELEGATE,0.01,0.01', 'DELEGATE,5,0.01', 'TELEPORT,1,0'].map(
    (rest) => `Confirmed,ATOM,${rest},h,Main,x,,,`,
  );
  expect(remarks(read(...rows))).toEqual([
    expect.stringMatching(/^4 refused.*TELEPORT/),
    expect.stringMatching(/^3 warned/),
  ]);
});

it('tells accounts of one name apart, and knows a send to the same account', () => {
  const sent = 'Confirmed,BTC,OUT,1.1,0.1,h,Main,xpubA,,,';
  const between = read(sent, 'Confirmed,BTC,IN,1,0.1,h,Main,xpubB,,,');
  expect(between.transactions.map(({ transaction }) => transaction.account).sort()).toEqual(['Main', 'Main (2)']);
  expect(told(read(sent, 'Confirmed,BTC,IN,1,0.1,h,Main,xpubA,,,'))).toEqual(['transfer -1 BTC fee 0.1 BTC']);
});

it('knows a row again under an older header and another account name', () => {
  const files = [
    read('Confirmed,BTC,IN,1,,h,Savings,xpubA,,,'),
    under(`Operation Date,${COLUMNS}`)(`${T},BTC,IN,1,,h,Bitcoin 1,xpubA`),
    under(`Operation Date,${COLUMNS.replace('xpub', 'id')}`)(
      `${T},BTC,IN,1,,h,Bitcoin 1,libcore:1:bitcoin:xpubA:segwit`,
    ),
  ];
  expect(new Set(files.map(({ transactions }) => transactions[0]?.identity))).toEqual(new Set([expect.any(String)]));
});
