import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { StoredRecord } from '../records/record';
import { SEEDED } from '../testing/properties';
import { BTC, ETH, NOON, TestDevice } from '../testing/test-device';
import { BackupError, readBackup, writeBackup } from './backup';

// Half a million records would slow the suite down.
vi.mock(import('../limits'), async (original) => {
  const { LIMITS } = await original();
  return { LIMITS: { ...LIMITS, transactions: 3 as typeof LIMITS.transactions } };
});

const holdings = () => new TestDevice().add(BTC, '0.4375', { showIn: 'EUR' }).add(ETH, '1.000000000000000001');
const records = holdings().setPrice(ETH, '2', 'EUR').setCurrency('EUR').all;
const fileOf = (all: readonly unknown[]) => writeBackup({ createdAt: NOON, records: all as StoredRecord[] }).join('');
const file = fileOf(records);

function refusalOf(text: string): string {
  try {
    readBackup(text);
    return 'accepted';
  } catch (error) {
    if (error instanceof BackupError) return `${error.reason}: ${error.message}`;
    throw error;
  }
}

it.each([
  ['as written', file],
  ['with a byte order mark and Windows line ends', `\ufeff${file.replaceAll('\n', '\r\n')}`],
  ['indented by an editor', JSON.stringify(JSON.parse(file), null, 2)],
])('reads a backup %s', (_story, text) => {
  expect(readBackup(text)).toEqual({ createdAt: NOON, records });
});

it('brings back any text, tombstones, and the fields and kinds of a later version', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\\', '\ud83d', `\\"${'['.repeat(40)}`));
  await fc.assert(
    fc.property(text, (note) => {
      const all = [
        ...new TestDevice().enter({ note, extra: { note } }).all.map((record) => ({ ...record, extra: note })),
        { kind: 'goal', id: 'house', counter: 1, change: 'a', replaces: null, data: { [note]: [1] } },
        { kind: 'coin', id: 'gone', counter: 2, change: 'b', replaces: 'a', data: null },
      ];
      expect(readBackup(fileOf(all)).records).toEqual(all);
    }),
    SEEDED,
  );
});

it('reads the backup of an empty device', () => {
  expect(readBackup(fileOf([])).records).toEqual([]);
});

it.each([
  ['an empty file', ' \n', /^not-a-backup: is empty/],
  ['a CSV file', 'date,type\n', /^not-a-backup/],
  ['other JSON', 'null', /^not-a-backup/],
  ['a newer format, whatever it holds', '{"format":"satchel-backup","version":2}', /^newer: .*format 2/],
  ['a missing version', file.replace('"version":1,', ''), /^damaged: .*“version”/],
  ['a lost line', file.replace(/\n.*"kind":"holding".*/, ''), /^damaged: .*changed/],
  ['an amount that is a float', file.replace('"0.4375"', '0.4375'), /^damaged: .*“in.amount” in record 1/],
  ['a negative amount', file.replace('"0.4375"', '"-1"'), /^damaged: .*“in.amount”/],
  ['a price of zero', fileOf(new TestDevice().setPrice(BTC, '0', 'USD').all), /^damaged: .*“amount”/],
  ['the 30th of February', fileOf(new TestDevice().enter({ date: '2026-02-30T00:00:00Z' }).all), /^damaged: .*“date”/],
  ['a note past the limit', fileOf(new TestDevice().enter({ note: 'x'.repeat(2_001) }).all), /^damaged: .*“note”/],
  ['a record that is not one', fileOf([7]), /^damaged: .*record 1/],
  ['a record twice', fileOf([records[0], records[0]]), /^damaged: .*record 2 is there twice/],
  ['nesting past the limit', '['.repeat(33) + ']'.repeat(33), /^too-large: .*32 levels/],
])('refuses %s', (_story, text, refusal) => {
  expect(refusalOf(text)).toMatch(refusal);
});

it('takes transactions up to the limit, not counting deleted ones', () => {
  const device = holdings().add(BTC, '1');
  device.write({ kind: 'transaction', id: 'gone', data: null });
  expect(refusalOf(fileOf(device.all))).toBe('accepted');
  expect(refusalOf(fileOf(device.add(BTC, '1').all))).toBe('too-large: has more than 3 transactions.');
});

it('refuses a file cut anywhere', () => {
  for (let length = '{"format":"satchel-backup"'.length; length < file.trimEnd().length; length++) {
    expect(refusalOf(file.slice(0, length))).toMatch(/^damaged: .*cut short/);
  }
});

it('notices any one changed digit', () => {
  for (const { 0: digit, index } of file.matchAll(/\d/g)) {
    const changed = file.slice(0, index) + String((Number(digit) + 1) % 10) + file.slice(index + 1);
    expect(refusalOf(changed)).toMatch(/^(damaged|newer)/);
  }
});
