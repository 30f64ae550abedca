import { transactionSchema } from '@core/ledger/transaction';
import { netChanges } from '@core/testing/import-story';
import { readText } from '@core/testing/read-text';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { dataFile } from './data-folder';

interface Sample {
  format: string;
  rows: number;
  balances?: Record<string, string>;
}

/** Rows that are wrong on purpose, or whose meaning nobody has confirmed. Every other row must be understood. */
const REFUSED_LINES: Record<string, number[]> = {
  'binance-transactions/many-fills-and-bad-rows.csv': [5, 6, 42],
  'cryptocom-app/many-kinds.csv': [16, 19],
};

const contentOf = (path: string) => readFileSync(dataFile(`imports/samples/${path}`));
const samples: Record<string, Sample> = JSON.parse(contentOf('expected.json').toString());

describe.each(Object.entries(samples))('%s', (path, { format, rows, balances }) => {
  const read = () => readText(contentOf(path), {}, basename(path));

  it('is recognised, and each of its rows accounted for', () => {
    const file = read();
    const booked = new Set(file.transactions.flatMap(({ lines }) => lines));
    const lines = [...booked, ...[...file.skipped, ...file.problems].map(({ line }) => line)];
    expect(file.format.id).toBe(format);
    expect([file.rowCount, lines.length, new Set(lines).size]).toEqual([rows, rows, rows]);
    expect(file.problems.map(({ line }) => line)).toEqual(REFUSED_LINES[path] ?? []);
    for (const { transaction } of file.transactions) expect(transactionSchema.parse(transaction)).toEqual(transaction);
  });

  if (balances) it('gives the exact balances', () => expect(netChanges(read())).toEqual(balances));
});
