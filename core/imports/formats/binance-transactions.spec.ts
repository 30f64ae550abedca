import { expect, it } from 'vitest';
import { datesOf, netChanges, remarks, told, under } from '../../testing/import-story';

const HEADER = 'UTC_Time,Account,Operation,Coin,Change,Remark';
const read = under(HEADER);
const at = (second: number, ...rows: string[]) => rows.map((row) => `2023-04-05 06:07:${10 + second},Spot,${row}`);

it('keeps two identical fills of one second', () => {
  const fill = ['Transaction Buy,SOL,3', 'Transaction Fee,BNB,-0.001', 'Transaction Spend,USDT,-60'];
  const file = read(...at(0, ...fill, ...fill));
  expect([told(file), remarks(file)]).toEqual([['trade +6 SOL -120 USDT fee 0.002 BNB'], []]);
});

it.each([
  ['history(UTC+7).csv', '2024-03-04T22:00:00Z'],
  ['history(UTC--6)_1.csv', '2024-03-05T11:00:00Z'],
  ['history.csv', '2024-03-05T05:00:00Z'],
])('reads a two-digit year first, in the zone of %s', (name, date) => {
  const file = under(
    'User ID,Time,Account,Operation,Coin,Change,Remark',
    name,
  )('42,24-03-05 05:00:00,Spot,Deposit,BTC,1,');
  expect([datesOf(file), file.zone.isAssumed]).toEqual([[date], name === 'history.csv']);
});

it('reads a Spanish header', () => {
  const spanish = under('ID de usuario,Tiempo,Cuenta,Operación,Moneda,Cambio,Observación');
  expect(told(spanish('42,24-03-05 05:00:00,Spot,Withdraw,BTC,-1,'))).toEqual(['withdrawal -1 BTC']);
});

it('joins legs that slip by a second, but not whole trades', () => {
  const file = read(
    ...at(0, 'Buy,EUR,-100'),
    ...at(1, 'Buy,ETH,1'),
    ...at(2, 'Fee,ETH,-0.01'),
    ...at(10, 'Sell,ETH,-0.5', 'Sell,EUR,60'),
    ...at(11, 'Sell,ETH,-0.2', 'Sell,EUR,25'),
  );
  expect(told(file)).toEqual([
    'trade +1 ETH -100 EUR fee 0.01 ETH',
    'trade +60 EUR -0.5 ETH',
    'trade +25 EUR -0.2 ETH',
  ]);
});

it.each([
  {
    story: 'one paying for two',
    rows: ['Buy,EUR,-10', 'Buy,ADA,7', 'Buy,ADA,7', 'Buy,XRP,5'],
    net: { ADA: '14', XRP: '5' },
  },
  {
    story: 'nothing in common',
    rows: ['Buy,USDT,-10', 'Buy,ADA,7', 'Buy,BTC,-1', 'Buy,XRP,5'],
    net: { ADA: '7', XRP: '5', USDT: '-10', BTC: '-1' },
  },
])('keeps balances exact, and warns, for two markets in a second with $story', ({ rows, net }) => {
  const file = read(...at(0, ...rows));
  expect(netChanges(file)).toEqual(net);
  expect(remarks(file)).toContainEqual(expect.stringContaining('warned'));
});

it('counts each of several fees once', () => {
  const file = read(...at(0, 'Buy,ETH,2', 'Buy,USDT,-200', 'Fee,ETH,-0.1', 'Fee,BNB,-0.3', 'Fee,TRX,-4'));
  expect(told(file).sort()).toEqual(['spend fee 4 TRX', 'trade +1.9 ETH -200 USDT fee 0.3 BNB']);
});

it('pairs dust by its remark', () => {
  const dust = ['BNB,0.1,ADA to BNB', 'BNB,0.2,XRP to BNB', 'XRP,-2,XRP to BNB', 'ADA,-3,ADA to BNB'];
  const file = read(...at(0, ...dust.map((rest) => `Small assets exchange BNB,${rest}`)));
  expect(told(file).sort()).toEqual(['trade +0.1 BNB -3 ADA', 'trade +0.2 BNB -2 XRP']);
});

it.each([
  ['Savings Interest,LDUSDT,1', ['income +1 USDT'], []],
  ['Staking Rewards,LDO,1', ['income +1 LDO'], []],
  ['ETH 2.0 Staking Rewards,BETH,1E-06', ['income +0.000001 ETH'], []],
  ['Deposit,WBETH,1', ['deposit +1 WBETH'], []],
  ['P2P Trading,USDT,-5', ['withdrawal -5 USDT'], []],
  ['Binance Card Spending,BNB,-1', ['spend -1 BNB'], []],
  ['Funding Fee,USDT,2', ['income +2 USDT'], []],
  ['Buy Crypto With Card,BTC,1', ['deposit +1 BTC'], [/warned: The other side/]],
  ['Simple Earn Locked Subscription,DOT,-9', [], [/skipped: a move within/]],
  ['Transfer Between Spot and Margin,DOT,-9', [], [/skipped: a move within/]],
  ['Fiat Deposit,EUR,9', [], [/skipped: cash/]],
  ['Lottery,DOT,9', [], [/2 refused: Operation "Lottery" is not known/]],
])('reads %s', (row, transactions, said) => {
  const file = read(...at(0, row));
  expect([told(file), remarks(file)]).toEqual([transactions, said.map((text) => expect.stringMatching(text))]);
});

it('takes staking ETH for no trade', () => {
  const file = read(...at(0, 'ETH 2.0 Staking,ETH,-1', 'ETH 2.0 Staking,BETH,1'));
  expect([told(file), file.skipped.length]).toEqual([[], 2]);
});
