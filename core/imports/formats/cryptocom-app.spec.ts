import { expect, it } from 'vitest';
import { remarks, told, under } from '../../testing/import-story';

const HEADER =
  'Timestamp (UTC),Transaction Description,Currency,Amount,To Currency,To Amount,Native Currency,Native Amount,Native Amount (in USD),Transaction Kind';
const read = (...rows: string[]) => under(HEADER)(...rows.map((row) => `2022-02-03 04:05:06,To +4400000,${row}`));

it('books a limit order once, and not its lock', () => {
  const order = 'USDC,-50,DOT,10,EUR,45,50,trading.limit_order.crypto_wallet';
  const file = read(`${order}.fund_lock`, `${order}.exchange`, `${order}.fund_unlock`);
  expect([told(file), file.skipped.map(({ line }) => line)]).toEqual([['trade +10 DOT -50 USDC worth 45 EUR'], [2, 4]]);
});

it.each([
  ['BTC,0.1,,,EUR,900,999,trading.crypto_purchase.google_pay', 'trade +0.1 BTC -900 EUR'],
  ['EUR,20,ETH,0.01,EUR,20,22,recurring_buy_order', 'trade +0.01 ETH -20 EUR worth 20 EUR'],
  ['CRO,-9,CRO,-9,EUR,-1,-1,crypto_payment', 'spend -9 CRO worth 1 EUR'],
  ['CRO,-9,,,EUR,1,1,crypto_transfer', 'withdrawal -9 CRO worth 1 EUR'],
  ['CRO,9,,,EUR,1,1,crypto_payment_refund', 'deposit +9 CRO worth 1 EUR'],
])('reads %s, without its description', (row, transaction) => {
  expect(told(read(row))).toEqual([transaction]);
  expect(JSON.stringify(read(row))).not.toContain('+44');
});

it('takes interest for income, and its unlocking for nothing', () => {
  const file = read(
    'CRO,2,,,EUR,1,1,finance.dpos.compound_interest.crypto_wallet',
    'CRO,52,,,EUR,9,9,finance.dpos.unstaking.crypto_wallet',
  );
  expect(told(file)).toEqual(['income +2 CRO worth 1 EUR']);
});

it('shares out what dust became by its values', () => {
  const file = read(
    'CRO,40,,,EUR,4,4,dust_conversion_credited',
    'ADA,-5,,,EUR,-1,-1,dust_conversion_debited',
    'XRP,-6,,,EUR,-3,-3,dust_conversion_debited',
  );
  expect(told(file).sort()).toEqual(['trade +10 CRO -5 ADA worth 1 EUR', 'trade +30 CRO -6 XRP worth 3 EUR']);
});

it('counts the MCO swap once, and a wallet swap that stands alone', () => {
  const swap = (kind: string, mco: number) => [
    `MCO,-${mco},,,EUR,0,0,${kind}_debited`,
    `CRO,${mco * 30},,,EUR,0,0,${kind}_credited`,
  ];
  const file = read(...swap('lockup_swap', 2), ...swap('crypto_wallet_swap', 1), ...swap('dynamic_coin_swap', 3));
  expect(told(file)).toEqual(['trade +90 CRO -3 MCO']);
  expect(told(read(...swap('crypto_wallet_swap', 1)))).toEqual(['trade +30 CRO -1 MCO']);
});

it('names the kinds that it cannot tell', () => {
  expect(remarks(read('CRO,1,,,EUR,1,1,invest_deposit', 'CRO,1,,,EUR,1,1,mystery_box'))).toEqual([
    expect.stringMatching(/refused.*"invest_deposit"/),
    expect.stringMatching(/refused.*"mystery_box"/),
  ]);
});
