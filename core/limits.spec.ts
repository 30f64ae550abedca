// Both sides of each small limit. The large ones are in limits/.
import { expect, it } from 'vitest';
import { readBackup, readBackupByLine, writeBackup } from './backup/backup';
import { readAmount } from './money/read-amount';
import { readBatch } from './sync/batch';
import { readText, resultOf } from './testing/read-text';
import { NOON, TestDevice } from './testing/test-device';

const readRow = (amount: string, note = '') =>
  readText(`date,type,in_amount,in_asset,out_amount,out_asset,note\n2024-01-01,deposit,${amount},BTC,,,${note}`);
const backupOf = ({ all: records }: TestDevice) => writeBackup({ createdAt: NOON, records }).join('');
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

it.each([
  {
    under: '9'.repeat(60),
    amount: '9'.repeat(60),
    over: '9'.repeat(61),
    cause: 'over 60 characters',
    problem: 'too-long',
  },
  { under: '1e60', amount: `1${'0'.repeat(60)}`, over: '1e61', cause: 'beyond ±60', problem: 'out-of-range' },
  { under: '1e-60', amount: `0.${'0'.repeat(59)}1`, over: '1e-61', cause: 'beyond ±60', problem: 'out-of-range' },
])('takes the number $under, typed or in a file, and not $over', ({ under, amount, over, cause, problem }) => {
  expect(readAmount(under, 'en')).toMatchObject({ amount });
  expect(readRow(under).transactions[0]?.transaction.in?.amount).toBe(amount);
  expect(readAmount(over, 'en')).toEqual({ problem });
  expect(readRow(over).problems[0]?.message).toContain(cause);
});

it('takes a note of 2,000 characters from a file or a backup, and not 2,001', () => {
  const [under, over] = ['é'.repeat(2_000), 'é'.repeat(2_001)];
  expect(readRow('1', under).transactions[0]?.transaction.note).toBe(under);
  expect(readRow('1', over).problems[0]?.message).toBe('note has over 2,000 characters.');
  expect(readBackup(backupOf(new TestDevice().enter({ note: under }))).records).toMatchObject([
    { data: { note: under } },
  ]);
  expect(() => readBackup(backupOf(new TestDevice().enter({ note: over })))).toThrow('“note” in record 1');
});

it('takes JSON 32 levels deep as a backup, a batch or an import, and not 33', () => {
  // The file, its list, the record and its data are four.
  const device = (depth: number) => new TestDevice().enter({ later: JSON.parse(nested(depth - 4)) });
  const batch = (depth: number) =>
    JSON.stringify({ writer: 'a', more: false, snapshot: false, records: device(depth).all });
  for (const read of [readBackup, (text: string) => readBackupByLine(Buffer.from(text))]) {
    expect(read(backupOf(device(32))).records).toHaveLength(1);
    expect(() => read(backupOf(device(33)))).toThrow('deeper than 32');
  }
  expect(readBatch(batch(32)).records).toHaveLength(1);
  expect(() => readBatch(batch(33))).toThrow('newer version');
  expect(resultOf(`{"activities":[],"tags":${nested(31)}}`).status).toBe('read');
  expect(resultOf(`{"activities":[],"tags":${nested(32)}}`)).toMatchObject({
    reason: expect.stringContaining('32 levels'),
  });
});
