import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { instant } from '../market/api';
import { decimalString } from '../money/decimal';
import { readAmount } from '../money/read-amount';
import { damagedBytes, damagedText, fuzzing, oddText, piecesOf, withoutHanging } from '../testing/fuzz';
import { bring } from '../testing/plan-story';
import { NOW, textFile } from '../testing/read-text';
import { SAMPLE_EXPORTS, SAMPLE_WORKBOOK } from '../testing/sample-exports';
import { expectToSurvive } from '../testing/survival';
import { TestDevice } from '../testing/test-device';
import { RowError } from './cells';
import type { FileChoices, FileResult, InputFile } from './file-result';
import { FORMATS } from './formats/formats';
import { readFiles } from './read-files';
import { InstantWriter, readTime } from './reading/dates';
import { readNumber } from './reading/numbers';

const zipOf = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), { mtime: NOW });

/** Answers questions as a user might, so that the rows behind them are read too. */
function read(file: InputFile, all: FileChoices = {}): FileResult[] {
  const results = readFiles([file], { all, now: NOW });
  const question = results.find((result) => result.status === 'question')?.question;
  if (!question || question.kind in all) return results;
  const answers = { dateOrder: 'dmy', decimalMark: ',', ticker: 'BTC' };
  return read(file, {
    ...all,
    [question.kind]: question.kind === 'mapping' ? question.mapping : answers[question.kind],
  });
}

function importFile(bytes: Uint8Array): FileResult[] {
  return withoutHanging(() => {
    const results = read({ name: 'export.csv', bytes });
    const files = results.filter((result) => result.status === 'read');
    const sources = files.map(({ name, format, transactions }) => ({ name, format: format.id, rows: transactions }));
    const device = new TestDevice();
    bring(device, sources);
    expectToSurvive(device.all);
    return results;
  });
}

it('has a sample of every format, each read without a problem', () => {
  const found = SAMPLE_EXPORTS.flatMap(([, text]) => importFile(textFile(text).bytes));
  expect(found).toMatchObject(SAMPLE_EXPORTS.map(([id]) => ({ format: { id }, problems: [] })));
  expect(FORMATS.filter(({ id }) => !SAMPLE_EXPORTS.some(([format]) => format === id))).toEqual([]);
  expect(importFile(zipOf(SAMPLE_WORKBOOK))).toMatchObject([{ bookedRows: 1 }]);
});

describe('a damaged file is refused, or what is read of it can be stored, reported and exported', () => {
  const survives = (files: fc.Arbitrary<Uint8Array>) =>
    fc.assert(
      fc.property(files, (bytes) => void expect(importFile(bytes)).not.toEqual([])),
      fuzzing(0.25),
    );

  it.each(SAMPLE_EXPORTS)('%s %#', (_, text) =>
    fc.assert(
      fc.property(damagedText(text), (file) => void importFile(textFile(file).bytes)),
      fuzzing(0.5),
    ),
  );

  const [[, ledger]] = SAMPLE_EXPORTS;
  it.each([
    ['UTF-8', strToU8(ledger)],
    ['UTF-16', Buffer.from(`\ufeff${ledger}`, 'utf16le')],
    ['a zip', zipOf({ 'a.csv': ledger, 'b.txt': 'BTC 1' })],
    ['a zip in a zip', zipSync({ 'a.zip': zipOf({ 'a.csv': ledger }) }, { level: 0, mtime: NOW })],
    ['a workbook', zipOf(SAMPLE_WORKBOOK)],
  ])('the bytes of %s', (_, bytes) => survives(damagedBytes(bytes)));

  it.each(Object.entries(SAMPLE_WORKBOOK))('%s in a workbook', (path, xml) =>
    survives(damagedText(xml).map((damaged) => zipOf({ ...SAMPLE_WORKBOOK, [path]: damaged }))),
  );
});

// A regex that backtracks takes minutes over such a run, and one that does not takes a millisecond.
it('does not hang on a long run of anything, anywhere', async () => {
  const units = [
    ...' 01.,;-"\'(<\\\r\n\tAa€',
    '""',
    '" ',
    ' "',
    '"a',
    '1 ',
    '1,',
    '1.',
    'A-',
    ' (',
    '<c ',
    '<t>',
    '&#',
    '\\"',
  ];
  const samples = [...SAMPLE_EXPORTS.map(([, text]) => ['', text]), ...Object.entries(SAMPLE_WORKBOOK)];
  const cases = fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.constantFrom(...units), fc.constantFrom('', '!'));
  await fc.assert(
    fc.property(fc.noBias(cases), fc.boolean(), ([[path, text], place, unit, end], isQuoted) => {
      const pieces = piecesOf(text);
      const at = 2 * (place % Math.ceil(pieces.length / 2));
      const cell = pieces[at] + unit.repeat(200_000) + end;
      const file = pieces.with(at, isQuoted ? `"${cell.replaceAll('"', '""')}"` : cell).join('');
      importFile(path ? zipOf({ ...SAMPLE_WORKBOOK, [path]: file }) : strToU8(file));
    }),
    { ...fuzzing(0.25), endOnFailure: true },
  );
});

it.each([
  {
    story: 'quotes in a cell',
    text: `${SAMPLE_EXPORTS[0][1]}\r2024-01-01,deposit, "${'""'.repeat(5e6)}",1,BTC`,
    cause: 'has over 200',
  },
  { story: 'escapes in JSON', text: `{"activities":[{"type":"${'\\n'.repeat(5e6)}!"}]}`, cause: 'is not known' },
])('names the row with millions of $story', ({ text, cause }) => {
  expect(JSON.stringify(importFile(Buffer.from(text)))).toMatch(
    new RegExp(`"problems":\\[{"line":\\d+,"message":".*${cause}`),
  );
});

it('refuses a small workbook whose cells all repeat one long text', () => {
  const rows = SAMPLE_WORKBOOK['xl/a.xml'] + '<row><c t="s"><v>0</v></c></row>'.repeat(1_000);
  const book = zipOf({
    ...SAMPLE_WORKBOOK,
    'xl/sharedStrings.xml': `<si><t>${'Ä'.repeat(200_000)}</t></si>`,
    'xl/a.xml': rows,
  });
  expect(importFile(book)).toMatchObject([{ reason: 'It unpacks to more than 200 MB, which is the limit.' }]);
});

it('loses no row of a workbook that numbers them out of order', () => {
  const book = zipOf({ ...SAMPLE_WORKBOOK, 'xl/a.xml': SAMPLE_WORKBOOK['xl/a.xml'].replace('r="2"', 'r="1"') });
  expect(importFile(book)).toMatchObject([{ bookedRows: 1 }]);
});

it('refuses a ticker that is too long to store only once it is in capitals', () => {
  const file = textFile(`${SAMPLE_EXPORTS[0][1]}\n2024-01-01,deposit,,1,${'ß'.repeat(150)}`);
  expect(importFile(file.bytes)).toMatchObject([{ problems: [{ message: 'A ticker is too long to be one.' }] }]);
});

it('reads a number as a decimal that can be stored, or says why not', async () => {
  const numbers = fc.constantFrom('-1,234.50', '(€1.234,5)', "1'000 BTC", '1.5E-08').chain(damagedText);
  await fc.assert(
    fc.property(fc.oneof(numbers, oddText), fc.constantFrom('.', ','), (text, mark) => {
      const typed = readAmount(text, mark === '.' ? 'en-IN' : 'de');
      if ('amount' in typed) decimalString.parse(typed.amount);
      try {
        decimalString.parse(readNumber(text, mark, 'Amount')?.replace(/^-/, '') ?? '0');
      } catch (error) {
        expect(error).toBeInstanceOf(RowError);
      }
    }),
    fuzzing(10),
  );
});

it('reads a date as an instant that can be stored, or not at all', async () => {
  const written = [
    '2024-02-29T23:59:59.123+05:30',
    'Mon, 4 März 21 1:02 pm GMT-4',
    '3/4/05 0.00',
    '2024年1月2日',
    '45000,5',
  ];
  const dates = fc
    .tuple(
      fc.constantFrom(...written),
      fc.array(fc.tuple(fc.nat(30), fc.constantFrom('', ...'01239-+/.: TZ')), { maxLength: 3 }),
    )
    .map(([text, edits]) => edits.reduce((date, [at, mark]) => date.slice(0, at) + mark + date.slice(at + 1), text));
  await fc.assert(
    fc.property(fc.oneof(dates, oddText), fc.constantFrom('dmy', 'mdy', 'ymd'), (text, order) => {
      const time = readTime(text, order);
      if (!time) return;
      const stored = instant.parse(new InstantWriter().write(time.wallTime - (time.offset ?? 0), time.fraction));
      expect(Math.floor(Date.parse(stored) / 1000) * 1000).toBe(time.wallTime - (time.offset ?? 0));
    }),
    fuzzing(10),
  );
});
