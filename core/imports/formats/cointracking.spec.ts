import { expect, it } from 'vitest';
import { datesOf, remarks, told, under } from '../../testing/import-story';

const EXPORT = 'Type,Buy,Cur.,Sell,Cur.,Fee,Cur.,Exchange,Group,Comment,Date';
const read = (row: string, header = EXPORT) => under(header)(`${row},Shop,,,03.04.2021 05:06:07`);

it.each([
  ['Trade,2,ETH,101,EUR,1,EUR', 'trade +2 ETH -100 EUR fee 1 EUR'],
  ['Trade,1.9,ETH,100,EUR,0.1,ETH', 'trade +2 ETH -100 EUR fee 0.1 ETH'],
  ['Swap (non taxable),2,ETH,1,BTC,0.1,BNB', 'trade +2 ETH -1 BTC'],
  ['Withdrawal,-,,1,ETH,0.1,ETH', 'withdrawal -0.9 ETH fee 0.1 ETH'],
  ['Mining (commercial),1,ETH,-,,,', 'income +1 ETH'],
  ['Other Fee,-,,0.1,BNB,,', 'spend -0.1 BNB'],
])('changes balances by Buy minus Sell for %s', (row, transaction) => {
  expect([told(read(row)), remarks(read(row))]).toEqual([[transaction], []]);
});

it.each([
  [EXPORT, 'Deposit'],
  [
    'Type,Buy Amount,Buy Currency,Sell Amount,Sell Currency,Fee,Fee Currency,Exchange,Trade-Group,Comment,Date',
    'Deposit',
  ],
  ['Tipo,Compra,Cur.,Venta,Cur.,Comisión,Cur.,Intercambio,Grupo,Comentario,Fecha', 'Depósito'],
])('reads %s with the day first', (header, type) => {
  const file = read(`${type},1,BTC,,,,`, header);
  expect([told(file), datesOf(file)]).toEqual([['deposit +1 BTC'], ['2021-04-03T05:06:07Z']]);
  expect(file.transactions[0]?.transaction.account).toBe('Shop');
});

it.each([
  ['Receive Loan,5,DAI,,,,', /warned: "Receive Loan" is booked as a plain deposit/],
  ['Deposit,5,SOL2,,,,', /warned: .* which coin SOL2 is/],
  ['Teleport,5,DAI,,,,', /refused: Type "Teleport"/],
])('speaks up about %s', (row, said) => expect(remarks(read(row))).toEqual([expect.stringMatching(said)]));
