import { expect, it } from 'vitest';
import { netChanges, remarks, told, under } from '../../testing/import-story';
import { krakenAsset } from './kraken-assets';

const T = '2024-05-06 07:08:09';
const read = under('txid,refid,time,type,subtype,aclass,asset,amount,fee');
const withBalances = under('txid,refid,time,type,subtype,aclass,subclass,asset,wallet,amount,fee,balance,amountusd');

it('sums a sale paid from two wallets', () => {
  const file = withBalances(
    'L1,D1,2024-01-01 00:00:00,deposit,,currency,crypto,SOL,spot / main,3,0,3,',
    'L2,E1,2024-02-01 00:00:00,earn,allocation,currency,crypto,SOL,spot / main,-2,0,1,',
    'L3,E1,2024-02-01 00:00:00,earn,allocation,currency,crypto,SOL,earn / flexible,2,0,2,',
    `L4,T1,${T},trade,tradespot,currency,crypto,SOL,spot / main,-1,0,0,`,
    `L5,T1,${T},trade,tradespot,currency,crypto,SOL,earn / flexible,-1.5,0,0.5,`,
    `L6,T1,${T},trade,tradespot,currency,fiat,EUR,spot / main,250,1,249,`,
  );
  expect([told(file), file.warnings]).toEqual([['deposit +3 SOL', 'trade +250 EUR -2.5 SOL fee 1 EUR'], []]);
});

it('cancels a withdrawal that was reversed, so that the coins keep their cost', () => {
  const failed = `L1,W1,${T},withdrawal,,currency,XXBT,-1,0.001`;
  const undone = `L2,W1,${T},withdrawal,,currency,XXBT,1,-0.001`;
  const file = read(failed, undone, `L3,W2,${T},withdrawal,,currency,XXBT,-1,0.001`);
  expect([told(file), file.skipped.map(({ line }) => line)]).toEqual([['withdrawal -1 BTC fee 0.001 BTC'], [2, 3]]);
  expect([told(read(undone)), remarks(read(undone))]).toEqual([
    ['deposit +1.001 BTC'],
    [expect.stringContaining('undoes')],
  ]);
});

it('skips pending copies, in a file from before subtypes', () => {
  const oldest = under('txid,refid,time,type,aclass,asset,amount,fee,balance');
  expect(told(oldest(`,D,${T},deposit,currency,XETH,2,0,`, `L,D,${T},deposit,currency,XETH,2,0,2`))).toEqual([
    'deposit +2 ETH',
  ]);
});

it('takes fee credits for the dollars that they are worth', () => {
  const rows = ['spend,,currency,ZUSD,-100,0', 'receive,,currency,XTZ,50,0', 'trade,,currency,KFEE,0,26'];
  expect(told(read(...rows.map((rest, index) => `L${index},T,${T},${rest}`)))).toEqual([
    'trade +50 XTZ -100 USD fee 0.26 USD',
  ]);
});

it.each([
  ['staking,,currency,DOT28.S,1,0.25', 'income +0.75 DOT', false],
  ['reward,invitebonus,currency,BTC,1,0', 'income +1 BTC', false],
  ['transfer,,currency,FLR,-4,0', 'withdrawal -4 FLR', false],
  ['margin,,currency,XXBT,-0.1,0.01', 'spend -0.11 BTC', false],
  ['rollover,,currency,XXBT,0,0.01', 'spend fee 0.01 BTC', false],
  ['earn,deallocation,currency,ETH,-1,0.01', 'spend fee 0.01 ETH', false],
  ['transfer,spottofutures,currency,XXBT,-1,0', 'withdrawal -1 BTC', true],
  ['earn,delistingconversion,currency,USDC,7,0', 'deposit +7 USDC', true],
])('reads %s', (rest, transaction, isFlagged) => {
  const file = read(`L,R,${T},${rest}`);
  expect([told(file), file.warnings.length > 0]).toEqual([[transaction], isFlagged]);
});

it('values a reward after the commission', () => {
  const file = withBalances(`L,R,${T},earn,reward,currency,crypto,DOT,earn / bonded,2,0.5,1.5,10`);
  expect(told(file)).toEqual(['income +1.5 DOT worth 7.5 USD']);
});

it('never groups on an unknown refid', () => {
  const rows = ['earn,,currency,ADA,-5,0', 'earn,,currency,ADA.F,5,0', 'earn,,currency,ADA.F,0.1,0'];
  const trades = ['trade,,currency,XXBT,-1,0', 'trade,,currency,XETH,9,0'];
  const file = read(...[...rows, ...trades].map((rest, index) => `L${index},Unknown,${T},${rest}`));
  expect(told(file).sort()).toEqual(['deposit +9 ETH', 'income +0.1 ADA', 'withdrawal -1 BTC']);
});

it('checks the running balance in any order, and warns where it breaks', () => {
  const rows = ['1,0,1', '2,0,3', '4,0,7'].map((rest, day) => `L${day},,2024-01-0${day + 1},deposit,,,,BTC,,${rest},`);
  expect(remarks(withBalances(...rows.toReversed()))).toEqual([]);
  const gapped = withBalances(...rows.toSpliced(1, 1));
  expect([netChanges(gapped), remarks(gapped)]).toEqual([
    { BTC: '5' },
    [expect.stringMatching(/^3 warned: .* 3 BTC before/)],
  ]);
});

it('names a type that it does not know', () => {
  expect(remarks(read(`L,R,${T},earn,boost,currency,BTC,1,0`))).toEqual([
    '2 refused: type "earn / boost" is not known.',
  ]);
});

it('knows its codes', () => {
  const codes = 'XXBT XBT.M XXDG XXRP XTZ ZRX ZEUR EUR.HOLD SOL03.S ATOM21.S ETH2.S C98.S API3.S USDC.M'.split(' ');
  expect(codes.map(krakenAsset).join(' ')).toBe('BTC BTC DOGE XRP XTZ ZRX EUR EUR SOL ATOM ETH C98 API3 USDC');
});
