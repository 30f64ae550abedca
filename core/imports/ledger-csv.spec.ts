import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { transactionSchema } from '../ledger/transaction';
import { SEEDED } from '../testing/properties';
import { csvLine, escapeFormula } from './csv-text';
import { readLedgerCsv } from './ledger-csv';

const HEADER = 'date,type,in_amount,in_asset,out_amount,out_asset,value,value_currency,in_coin,note';
const read = (...lines: string[]) => readLedgerCsv([HEADER, ...lines].join('\n'));

it('tells coins from fiat, and lets an id overrule a ticker', () => {
  const assets = ['btc,,,,,', 'eur,,,,,', 'MNT,,,,,', 'Grinn,,,,,', 'RON,,,,,', 'RON,,,,,ronin'];
  const { rows, remarks } = read(...assets.map((rest) => `2024-01-01,Deposit,1,${rest}`));
  expect(rows.map(({ transaction }) => `${transaction.in?.asset} ${transaction.in?.coin ?? 'fiat'}`)).toEqual([
    'btc bitcoin',
    'EUR fiat',
    'MNT mantle',
    'Grinn ticker:GRINN',
    'RON fiat',
    'RON ronin',
  ]);
  expect(remarks).toEqual([{ line: 6, message: expect.stringContaining('RON is read as fiat') }]);
});

it.each([
  ['2024-02-29', '1.5e-7', '2024-02-29T00:00:00Z', '0.00000015'],
  ['2024-01-01 09:30', '.5', '2024-01-01T09:30:00Z', '0.5'],
  ['2024-01-01T01:00:00.25+02:00', '2E3', '2023-12-31T23:00:00.250Z', '2000'],
])('reads %s and %s into what can be stored', (written, number, date, amount) => {
  const transaction = transactionSchema.parse(read(`${written},deposit,${number},BTC`).rows[0]?.transaction);
  expect(transaction).toMatchObject({ date, in: { amount } });
});

it.each([
  ['2023-02-29,deposit,1,BTC', 'date "2023-02-29"'],
  ['01/02/2024,deposit,1,BTC', 'date "01/02/2024"'],
  ['2024-01-01,gift,1,BTC', 'type "gift"'],
  ['2024-01-01,deposit,-1,BTC', 'is negative'],
  ['2024-01-01,deposit,"1,5",BTC', 'is not a number'],
  ['2024-01-01,deposit,1e61,BTC', 'exponent'],
  [`2024-01-01,deposit,${'1'.repeat(61)},BTC`, 'over 60 characters'],
  ['2024-01-01,deposit,1,', 'in_amount has no in_asset'],
  ['2024-01-01,trade,1,BTC', 'must have an in_amount and an out_amount'],
  ['2024-01-01,deposit,1,BTC,,,5', 'value has no value_currency'],
  ['2024-01-01,deposit,1,BTC,,,,,,one,two', '11 cells for 10 columns'],
  ['2024-01-01,deposit,1,BTC,,,,,,"open', 'quote is not closed'],
])('names the line and the cause of %s', (line, cause) => {
  const { rows, problems } = read('2024-01-01,deposit,1,BTC,,,,,,"two\nlines"\r', '', line);
  expect([rows.length, problems]).toEqual([1, [{ line: 5, message: expect.stringContaining(cause) }]]);
});

it('counts lines behind a byte order mark, with any line ending', () => {
  for (const ending of ['\n', '\r\n', '\r']) {
    const { rows } = readLedgerCsv(['\ufeff' + HEADER, '', '2024-01-01,deposit,1,BTC,,,,,,hi', ''].join(ending));
    expect(rows).toMatchObject([{ line: 3, transaction: { note: 'hi' } }]);
  }
});

it('refuses a file that is no ledger', () => {
  expect(() => readLedgerCsv('\n')).toThrow('empty');
  expect(() => readLedgerCsv('date,price\n')).toThrow('lacks type, in_amount');
});

it('gets back any text that was written so as not to be a formula', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...`'=+-@\t\r\n ",;a`), minLength: 1 }), (note) => {
      expect(escapeFormula(note)).not.toMatch(/^([\t\r]|\s*[=+@-])/);
      const line = csvLine([...'2024-01-01,deposit,1,BTC,,,,,'.split(','), escapeFormula(note)]);
      expect(read(line).rows[0]?.transaction.note).toBe(note);
    }),
    SEEDED,
  );
});
