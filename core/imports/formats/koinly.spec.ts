import { expect, it } from 'vitest';
import { told, under } from '../../testing/import-story';

const universal = under(
  'Date,Sent Amount,Sent Currency,Received Amount,Received Currency,Fee Amount,Fee Currency,Net Worth Amount,Net Worth Currency,Tag,Description,TxHash',
);

it.each([
  ['1,ETH,9,SOL,0.1,ETH,500,USD,', 'trade +9 SOL -1 ETH fee 0.1 ETH worth 500 USD'],
  [',,1,ETH,,,,,Lending interest', 'income +1 ETH'],
  [',,1,ETH,,,,,gift', 'deposit +1 ETH'],
  ['1,ETH,,,,,,,gift', 'spend -1 ETH'],
  ['1,ETH,,,0.1,ETH,,,', 'withdrawal -1 ETH fee 0.1 ETH'],
])('reads the universal row %s', (row, transaction) => {
  expect(told(universal(`2020-01-02 03:04 UTC,${row},,`))).toEqual([transaction]);
});

it('reads the simple template by sign, and keeps a label that is not Koinly’s as a note', () => {
  const file = under('Koinly Date,Amount,Currency,Label')(
    '2020-01-02 03:04 UTC,+2,ETH,mining',
    '2020-01-03 03:04 UTC,-1,ETH,Bakery',
  );
  expect([told(file), file.transactions[1]?.transaction.note]).toEqual([
    ['income +2 ETH', 'withdrawal -1 ETH'],
    'Bakery',
  ]);
});

it('reads the wallets and values of the tax report', () => {
  const file = under(
    'Date,Type,Tag,Sending Wallet,Sent Amount,Sent Currency,Receiving Wallet,Received Amount,Received Currency,Fee Amount,Fee Currency,Net Value (SEK)',
  )('2020-01-02 03:04:05 UTC,transfer,,Kraken,1,BTC,Cold,1,BTC,0.1,BTC,700');
  expect(told(file)).toEqual(['transfer -1 BTC fee 0.1 BTC worth 700 SEK']);
  expect(file.transactions[0]?.transaction).toMatchObject({ account: 'Kraken', toAccount: 'Cold' });
});

it('reads the bulk-edit file, without its ids and deleted rows', () => {
  const file = under(
    'ID (read-only),Parent ID (read-only),Date (UTC),Type,Tag,From Wallet (read-only),From Amount,From Currency,To Wallet (read-only),To Amount,To Currency,Fee Amount,Fee Currency,Deleted',
  )(
    'A,,2020-01-02 03:04:05,trade,,Shop;shop,50,EUR;11,Shop;shop,1,BTC;1,0.0,,false',
    'B,,2020-01-02 03:04:05,deposit,,,0.0,,Shop;shop,1,BTC;1,0.0,,true',
  );
  expect([told(file), file.transactions[0]?.transaction.account]).toEqual([['trade +1 BTC -50 EUR'], 'Shop']);
});
