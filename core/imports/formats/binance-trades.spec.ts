import { expect, it } from 'vitest';
import { datesOf, remarks, told, under } from '../../testing/import-story';

const withTickers = under('Date(UTC),Pair,Side,Price,Executed,Amount,Fee');
const withoutTickers = under('Date(UTC),Market,Type,Price,Amount,Total,Fee,Fee Coin');

it.each([
  ['ETHUSDT,BUY,"2,469",0.5000ETH,"1,234.50USDT",0.0005ETH', 'trade +0.5 ETH -1234.5 USDT fee 0.0005 ETH'],
  ['1INCHBTC,SELL,0.01,101INCH,0.1BTC,0.002BNB', 'trade +0.1 BTC -10 1INCH fee 0.002 BNB'],
  ['1000SATSUSDT,BUY,1,20.01000SATS,20USDT,0.021000SATS', 'trade +20 1000SATS -20 USDT fee 0.02 1000SATS'],
  ['2ZTRY,BUY,4,122Z,48TRY,0BNB', 'trade +12 2Z -48 TRY'],
  ['WBTCBTC,BUY,1,2WBTC,2.01BTC,0.1WBTC', 'trade +2 WBTC -2.01 BTC fee 0.1 WBTC'],
])('splits the cells of %s', (row, trade) => {
  expect(told(withTickers(`2023-01-02 03:04:05,${row}`))).toEqual([trade]);
});

it.each([
  ['ADAEUR', '+2 ADA -6 EUR'],
  ['BTCAEUR', '+2 BTC -6 AEUR'],
  ['BNBUSD', '+2 BNB -6 USD'],
  ['ETHBUSD', '+2 ETH -6 BUSD'],
])('splits the market %s', (market, legs) => {
  expect(told(withoutTickers(`2023-01-02 03:04:05,${market},BUY,3,2,6,0.1,BNB`))).toEqual([
    `trade ${legs} fee 0.1 BNB`,
  ]);
});

it('keeps identical fills apart, and reads a two-digit year first', () => {
  const fill = '25-01-02 03:04:05,BTCEUR,BUY,10,1BTC,10EUR,0BTC';
  const file = under('Time,Pair,Side,Price,Executed,Amount,Fee', 'trades(UTC+1).csv')(fill, fill);
  expect(datesOf(file)).toEqual(['2025-01-02T02:04:05Z', '2025-01-02T02:04:05Z']);
  expect(new Set(file.transactions.map(({ identity }) => identity)).size).toBe(2);
});

it('refuses what it cannot tell', () => {
  const file = withTickers('2023-01-02 03:04:05,AAABBB,BUY,1,1,1,0', '2023-01-02 03:04:05,BTCEUR,BUY,1,1,1,0.5');
  expect(remarks(file)).toEqual([expect.stringContaining('"AAABBB"'), expect.stringContaining('names no coin')]);
});

it('reads amounts that a spreadsheet left as text beside prices with a decimal comma', () => {
  const file = under('Date(UTC);Pair;Side;Price;Executed;Amount;Fee')(
    '2023-01-02 03:04:05;ETHEUR;BUY;2000,5;1.125ETH;2250.5625EUR;0ETH',
  );
  expect(told(file)).toEqual(['trade +1.125 ETH -2250.5625 EUR']);
});
