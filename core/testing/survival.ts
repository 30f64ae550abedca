import { expect } from 'vitest';
import { readBackup, writeBackup } from '../backup/backup';
import { koinlyCsv } from '../exports/koinly-csv';
import { ledgerCsvLines } from '../exports/ledger-csv';
import { addDays, dayOf } from '../ledger/calendar';
import { costBasis } from '../ledger/cost-basis';
import { disposalsCsv } from '../ledger/disposals-csv';
import { METHODS } from '../ledger/results';
import { taxYears } from '../ledger/tax-years';
import type { Entry } from '../ledger/transaction';
import { valuationOf } from '../portfolio/valuation';
import { bookOf } from '../records/book';
import type { StoredRecord } from '../records/record';
import { periodReturns } from '../returns/period-returns';
import { timeline } from '../returns/timeline';
import { historyOf } from './ledger-story';
import { readText } from './read-text';
import { BTC, NOON, priceList, quote } from './test-device';

const history = historyOf({ bitcoin: { '2024-01-02': '40000' } }, { EUR: { '2024-01-02': '0.9' } });

/** Records that were let in must go through all that the app does with them, and come back from a backup and a CSV. */
export function expectToSurvive(records: readonly StoredRecord[]): void {
  expect(readBackup(writeBackup({ createdAt: NOON, records }).join('')).records).toEqual(records);
  const book = bookOf(records);
  const { entries } = book;
  valuationOf(book, priceList([quote(BTC, '50000')], { EUR: '0.9' }));

  const [first] = entries;
  if (!first) return;
  const terms = { method: METHODS[entries.length % METHODS.length] ?? 'fifo', currency: 'EUR', history };
  const basis = costBasis(entries, terms);
  taxYears(basis);
  const start = dayOf(first.transaction.date);
  if (start < '9999') periodReturns(timeline(entries, { ...terms, until: addDays(start, 3) }));

  const ledger = [
    ...ledgerCsvLines(entries.map(({ id, transaction }) => ({ id: id.trim() || 'blank', transaction }))),
  ].join('');
  for (const csv of [ledger, koinlyCsv(entries).join(''), disposalsCsv(basis.disposals, terms)])
    expect(formulasIn(csv)).toEqual([]);
  const back = readText(ledger);
  expect(back.problems).toEqual([]);
  expect(back.transactions.map(essenceOf)).toEqual(entries.map(essenceOf));
}

/** Cells that a spreadsheet would run. A negative number is none. */
function formulasIn(csv: string): string[] {
  const cells = csv.match(/(?:"[^"]*")+|[^,;\t\r\n]+/g) ?? [];
  return cells.filter((cell) => /^"?(?:[\t\r]|\s*[=+@-])/.test(cell) && !/^-[\d.]+$/.test(cell));
}

/** UTF-8 has no way to write half of a surrogate pair. */
function essenceOf({ transaction }: Pick<Entry, 'transaction'>): string {
  const { date, type, account, toAccount, note, value } = transaction;
  const legs = [transaction.in, transaction.out, transaction.fee].map((leg) => [leg?.amount, leg?.asset, leg?.coin]);
  const parts = [date, type, account, toAccount, note, value?.amount, value?.currency, ...legs.flat()];
  return parts.join('|').replace(/\p{Cs}/gu, '\ufffd');
}
