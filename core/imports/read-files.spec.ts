import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { NOW, readText, resultOf } from '../testing/read-text';
import type { UnsettledFile } from './file-result';
import { readFiles } from './read-files';
import { decodeInPieces } from './reading/decode';

const HEADER = 'date,type,in_amount,in_asset,out_amount,out_asset,note';
const ledger = (...rows: string[]) => [HEADER, ...rows].join('\n');
const CLEAN = ledger('2024-03-14T09:30:00Z,trade,0.00005,BTC,1234.5,EUR,café €');
const semicolons = (row: string) => `${HEADER.replaceAll(',', ';')}\n${row}`;

it.each([
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
  ['a title, tabs and old Mac endings', `My trades\r\r${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r')}`],
  ['padded quotes', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
  ['a German Excel', semicolons('14.03.2024 09:30;TRADE;5,00E-05;btc;1.234,50;eur;café €')],
  ['an American Excel', ledger('3/14/24 9:30 AM,trade,5E-05,BTC,"€1,234.50",EUR,café €')],
  ['wide characters', CLEAN.replace('1234.5,EUR', '１２３４．５,ＥＵＲ')],
  ['a stray byte', Buffer.concat([Buffer.from([0xe9, 10]), Buffer.from(CLEAN)])],
  ['money left as text', semicolons('2024-03-14 09:30:00;trade;0,00005;BTC;€1234.50;EUR;café €')],
  ['a zip', zipSync({ 'a.csv': strToU8(CLEAN), '__MACOSX/._a.csv': strToU8('x') })],
])('reads a file saved with %s as the clean one', (_, content) => {
  const [read] = readText(content).transactions;
  expect(read?.identity).toBe(readText(CLEAN).transactions[0]?.identity);
  expect(read?.transaction).toMatchObject({
    date: '2024-03-14T09:30:00Z',
    in: { amount: '0.00005', coin: 'bitcoin' },
    out: { amount: '1234.5', asset: 'EUR' },
    note: 'café €',
  });
});

it.each([
  ['0.10000000000000001', '0.1'],
  ['7.906000000000001E-05', '0.00007906'],
  ['0.07000000000000001', '0.07'],
  ['1.234567890123456', '1.234567890123456'],
])('reads a workbook, with its dates and the binary fraction %s', (stored, amount) => {
  const text = (cell: string) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const cells = `<c s="1"><v>45365.5</v></c>${text('deposit')}<c><v>${stored}</v></c>${text('BTC')}<c r="G3" t="s"><v>0</v></c>`;
  const parts = {
    'xl/workbook.xml': '<sheet name="A" r:id="r1"/>',
    'xl/_rels/workbook.xml.rels': '<Relationship Id="r1" Target="a.xml"/>',
    'xl/styles.xml': '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>',
    'xl/sharedStrings.xml': '<si><t>a &amp; b</t></si>',
    'xl/a.xml': `<row>${HEADER.split(',').map(text).join('')}</row><row r="3">${cells}</row>`,
  };
  const book = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  expect(readText(book).transactions).toMatchObject([
    { lines: [3], transaction: { date: '2024-03-14T12:00:00Z', in: { amount }, note: 'a & b' } },
  ]);
});

it('says so when the dates of a file contradict each other', () => {
  const { question } = resultOf(ledger('13/04/2024,deposit,1,BTC', '05/16/2024,deposit,1,BTC')) as UnsettledFile;
  expect(question.message).toBe('"13/04/2024" on line 2 could be 2024-04-13, but other dates are in another order.');
});

it('asks about dates and numbers only when no row settles them', () => {
  const open = '03/04/2024,deposit,"1,234",BTC';
  expect(resultOf(ledger(open))).toMatchObject({ question: { kind: 'decimalMark', example: '1,234' } });
  expect(resultOf(ledger(open), { decimalMark: ',' })).toMatchObject({ question: { kind: 'dateOrder' } });
  const settled = { date: '2024-04-03T00:00:00Z', in: { amount: '1.234' } };
  expect(readText(ledger(open), { decimalMark: ',', dateOrder: 'dmy' }).transactions[0]?.transaction).toMatchObject(
    settled,
  );
  expect(readText(ledger(open, '13/04/2024,deposit,"0,5",BTC')).transactions[0]?.transaction).toMatchObject(settled);
});

it.each([
  ['2023-02-29,deposit,1,BTC', 'date "2023-02-29"'],
  ['2024-01-01,gift,1,BTC', 'type "gift"'],
  ['2024-01-01,deposit,-1,BTC', 'is negative'],
  ['2024-01-01,deposit,"1,5",BTC', 'is not a number'],
  ['2024-01-01,deposit,2 million,BTC', 'is not a number'],
  ['2024-01-01,deposit,0x1F,BTC', 'is not a number'],
  ['2024-01-01,deposit,1e61,BTC', 'exponent'],
  [`2024-01-01,deposit,${'1'.repeat(61)},BTC`, 'over 60 characters'],
  ['2024-01-01,deposit,1,', 'in_amount has no in_asset'],
  ['2024-01-01,trade,1,BTC', 'must have an in_amount and an out_amount'],
  ['2024-01-01,deposit,1,BTC,,,one,two', '8 cells for 7 columns'],
  ['2024-01-01,deposit,1,BTC,,,"open', 'quote is not closed'],
])('names the line and the cause of %s', (row, cause) => {
  expect(readText(ledger('2024-01-01,deposit,1.5,BTC,,,"two\nlines"\r', '', row))).toMatchObject({
    rowCount: 2,
    bookedRows: 1,
    problems: [{ line: 5, message: expect.stringContaining(cause) }],
  });
});

function zipClaiming(size: number) {
  const zip = Buffer.from(zipSync({ 'a.csv': strToU8(CLEAN) }));
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

it.each([
  ['empty', ' \n'],
  ['a PDF', '%PDF-1.7'],
  ['no table', 'Dear customer'],
  ['unpacks to more than 200 MB', zipClaiming(300e6)],
  ['damaged', zipClaiming(10)],
])('refuses a file: %s', (cause, content) => {
  expect(resultOf(content)).toMatchObject({ status: 'refused', reason: expect.stringContaining(cause) });
});

it('cuts a very long file between rows', () => {
  expect([...decodeInPieces(strToU8('a,"b\nc"\nd,é\ne'), 2)]).toEqual(['a,"b\nc"\n', 'd,é\n', 'e']);
});

function offerOf(text: string) {
  const result = resultOf(text);
  if (result.status !== 'question' || result.question.kind !== 'mapping') throw new Error(JSON.stringify(result));
  return result.question;
}

it.each(['BTC 0.5\n2 ETH', 'Coin;Amount\nBitcoin;0,5\nETH;2', '0.5\tBTC\n2\tETH', 'BTC,0.5\nETH,2'])(
  'guesses the list %j',
  (text) => {
    expect(readText(text, { mapping: offerOf(text).mapping }).transactions).toMatchObject([
      { transaction: { date: NOW, type: 'deposit', in: { amount: '0.5', coin: 'bitcoin' } } },
      { transaction: { in: { amount: '2', coin: 'ethereum' } } },
    ]);
  },
);

it('maps a table, remembers it, orders it, and identifies rows whatever is chosen', () => {
  const text = `When,Side,Pair,Qty,Price,Fee
2024-07-01 12:00:00,Sell,BTC/EUR,0.5,300,
2024-07-01 12:00:00,Buy,BTC/EUR,0.5,200,1
2024-01-01 12:00:00,Buy,BTC/EUR,2,100,
2024-01-01 12:00:00,Buy,BTC/EUR,2,100,`;
  const { mapping, signature } = offerOf(text);
  const { transactions } = readText(text, { mapping, zone: 'Europe/Berlin', account: 'A', coins: { BTC: 'other' } });
  expect(transactions).toMatchObject([
    { lines: [5], transaction: { date: '2024-01-01T11:00:00Z', in: { coin: 'other' }, out: { amount: '200' } } },
    { lines: [4] },
    { lines: [3], transaction: { date: '2024-07-01T10:00:00Z', fee: { amount: '1', asset: 'EUR' } } },
    { lines: [2], transaction: { in: { amount: '150', asset: 'EUR' } } },
  ]);
  const identities = transactions.map(({ identity }) => identity);
  expect(new Set(identities).size).toBe(4);
  expect(readFiles([{ name: 'b', bytes: strToU8(text) }], { mappings: { [signature ?? '']: mapping } })).toMatchObject([
    { zone: { isAssumed: true }, transactions: identities.map((identity) => ({ identity })) },
  ]);
});
