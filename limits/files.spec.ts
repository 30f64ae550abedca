import { ledgerCsvLines } from '@core/exports/ledger-csv';
import { temporaryFolder } from '@server/testing/world';
import { createHash } from 'node:crypto';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCapped } from './testing/capped';
import { purchases } from './testing/full-ledger';

const CLI = 'cli/satchel.ts';
const HEADER = 'date,type,in_amount,in_asset,out_amount,out_asset,remark\n';
const refusal = (limit: string) => ({
  code: 1,
  stderr: expect.stringMatching(`^satchel: .*${limit}, which is the limit.\n$`),
});

function fileOf(lines: Iterable<string>) {
  const [path, hash] = [join(temporaryFolder(), 'file.csv'), createHash('sha1')];
  let chunk = '';
  for (const line of lines) {
    hash.update(line);
    if ((chunk += line).length < 1e6) continue;
    appendFileSync(path, chunk);
    chunk = '';
  }
  appendFileSync(path, chunk);
  return { path, digest: hash.digest('hex') };
}

it('reports on 500,000 transactions, and refuses one more', async () => {
  const { path } = fileOf(ledgerCsvLines(purchases(500_000)));
  const caps = { heapMb: 1_000, seconds: 120 };
  const { end, ...rest } = await runCapped([CLI, 'report', path, '--json'], caps);
  expect(rest).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(end).holdings).toMatchObject([{ amount: '500', cost: '5000000' }]);

  appendFileSync(path, '2025-01-01,deposit,,1,BTC\r\n');
  expect(await runCapped([CLI, 'report', path], caps)).toMatchObject(refusal('500,000 transactions'));
});

it('reads a file of 200 MB, and refuses one byte more without loading it', async () => {
  const row = '2024-01-01,deposit,1,BTC,,,'.padEnd(1_999, 'x') + '\n';
  const { path } = fileOf([HEADER.trim().padEnd(1_999) + '\n', ...Array(99_999).fill(row)]);
  expect(statSync(path).size).toBe(200_000_000);
  const { end } = await runCapped([CLI, 'convert', path], { heapMb: 600, seconds: 120 });
  expect(end).toMatch(/deposit,,1,BTC,.*\r\n$/);

  appendFileSync(path, '\n');
  expect(await runCapped([CLI, 'convert', path], { heapMb: 100, seconds: 30 })).toMatchObject(refusal('200 MB'));
});

it('stops reading a pipe that never ends', async () => {
  function* input() {
    for (const chunk = Buffer.alloc(1e6, 'x'); ;) yield chunk;
  }
  expect(await runCapped([CLI, 'convert', '-'], { heapMb: 100, seconds: 60, input: input() })).toMatchObject(
    refusal('200 MB'),
  );
});

it.each([
  { story: 'commas', start: HEADER, filling: ',', limit: '50,000,000 cells' },
  { story: 'blank rows', start: HEADER, filling: '\n', limit: '2,000,000 rows' },
  { story: 'blank lines under a list', start: 'BTC 1', filling: '\n', limit: '2,000,000 rows' },
])('refuses 200 MB of $story', async ({ start, filling, limit }) => {
  const path = join(temporaryFolder(), 'file.csv');
  writeFileSync(path, Buffer.alloc(200_000_000, filling).fill(start, 0, start.length));
  expect(await runCapped([CLI, 'convert', path], { heapMb: 600, seconds: 60 })).toMatchObject(refusal(limit));
});

it('gets back the CSV of a full ledger with the longest notes, byte for byte', async () => {
  const { path, digest } = fileOf(ledgerCsvLines(purchases(500_000, 2_000)));
  expect(statSync(path).size).toBeGreaterThan(1e9);
  expect(await runCapped([CLI, 'convert', path], { heapMb: 3_000, seconds: 400 })).toMatchObject({
    code: 0,
    stderr: '',
    digest,
  });
});

it('gets back the backup of a full ledger with the longest notes, and refuses one transaction more', async () => {
  const script = 'limits/testing/backup-round-trip.ts';
  const full = await runCapped([script, '500000', '2000'], { heapMb: 3_000, seconds: 400 });
  expect(full).toMatchObject({ code: 0, end: '1100 MB or more, whole\n' });
  const overfull = await runCapped([script, '500001', '0'], { heapMb: 1_200, seconds: 120 });
  expect(overfull.stderr).toContain('has more than 500,000 transactions.');
});
