import { createWarmWorld, listen, temporaryFolder } from '@server/testing/world';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runReport } from '../testing/run-report';
import { PriceServer } from './price-server';

function ledger(...rows: string[]) {
  const path = join(temporaryFolder(), 'ledger.csv');
  writeFileSync(path, ['date,type,in_amount,in_asset,out_amount,out_asset', ...rows].join('\n'));
  return path;
}
const json = async (...args: string[]) => JSON.parse((await runReport(...args, '--json')).stdout);

it('reads several files in order of time, up to the end of a day', async () => {
  const sales = ledger('2024-03-02,trade,1,EUR,1,BTC', '2024-03-01T23:59:59Z,trade,900,EUR,1,BTC');
  const purchases = ledger('2024-01-01,trade,1,BTC,100,EUR', '2024-02-01,trade,2,BTC,500,EUR');
  expect(await json(sales, purchases, '--method', 'lifo', '--at', '2024-03-01')).toEqual({
    currency: 'EUR',
    method: 'lifo',
    holdings: [{ id: 'bitcoin', symbol: 'BTC', amount: '2', cost: '350', value: null }],
    realized: { proceeds: '900', cost: '250', gain: '650' },
    income: '0',
    fees: '0',
    returns: null,
    estimatedRows: 0,
    unvaluedRows: 0,
    warnings: [],
  });
});

it('prints a table that says what it does not know, and warns by line', async () => {
  const rows = ['trade,2,BTC,1000.126,USD', 'trade,3000,USD,1,BTC', 'trade,1,ETH,50,GBP', 'deposit,5,X\x1b[2J'];
  const { stdout, stderr } = await runReport(ledger(...rows.map((row) => `2024-01-01,${row}`)));
  expect(stdout).toMatch(/^In USD \(as most rows are\), by FIFO/);
  expect(stdout).toMatch(/BTC +1 +\$500\.06\nETH +1 +unknown\n.*\nTotal +at least \$500\.06/);
  expect(stdout).toMatch(/Realized gain +\$2,499\.94[^]*totals are incomplete: 1 row is unvalued/);
  expect(stderr).toMatch(/rows use USD, GBP.*\n.*line 4: There is no rate from GBP to USD.*\n.*line 5: This deposit/);
  expect(stdout + stderr).not.toContain('\x1b');
});

it.each([
  [[], 'Name at least one file'],
  [['nowhere.csv'], 'nowhere.csv: There is no such file'],
  [['a.csv', '--method', 'best'], '--method must be'],
  [['a.csv', '--currency', 'MNT'], '--currency must be'],
  [['a.csv', '--at', '2024-02-30'], '--at must be'],
  [['a.csv', '--prices', 'satchel'], '--prices must be'],
])('refuses %j', async (args, cause) => {
  await expect(runReport(...args)).rejects.toThrow(cause);
});

it('exits with 1 and one line that names a bad row', () => {
  const args = ['--import', 'tsx', 'cli/satchel.ts', 'report', ledger('2024-01-01,deposit,lots,BTC')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^satchel: .*ledger\.csv, line 2: in_amount "lots" is not a number.*\n$/),
  });
});

describe('with --prices', () => {
  it("values, estimates and converts with a real server's history, and ends at the current price", async () => {
    const { app, sources } = await createWarmWorld();
    sources.past.setCloses('bitcoin', { '2025-06-15': 1000, '2025-06-16': 1200 });
    sources.past.setEuroRates('2025-06-13', { USD: 1.1512 });
    const file = ledger('2025-06-15,trade,1,BTC,1000,USD', '2025-06-16,income,0.5,BTC');

    expect(await json(file, '--prices', app.url, '--at', '2025-06-16')).toMatchObject({
      holdings: [{ amount: '1.5', cost: '1600', value: '1800' }],
      income: '600',
      returns: { twr: expect.closeTo(0.8, 9) },
      estimatedRows: 1,
      warnings: [],
    });
    const { stdout } = await runReport(file, '--prices', app.url, '--at', '2025-06-15', '--currency', 'eur');
    expect(stdout).toMatch(/BTC +1 +€868\.66 +€868\.66 +€0\.00/);
    expect(await json(file, '--prices', app.url)).toMatchObject({ holdings: [{ value: '96058.5' }], warnings: [] });
  });

  it('asks again until the history is complete, and says which coin has no price', async () => {
    const asked: unknown[] = [];
    const url = await listen((request, response) => {
      const complete = asked.push(request.url) > 2;
      response.statusCode = asked.length === 1 ? 429 : 200;
      response.end(JSON.stringify({ points: complete ? [['2024-05-05', '7']] : [], complete }));
    });
    const file = ledger('2024-05-05,trade,2,BTC,10,USD', '2024-05-05,trade,1,NOSUCH,1,USD');
    expect(await json(file, '--prices', url, '--at', '2024-05-05')).toMatchObject({
      holdings: [{ value: '14' }, { id: 'ticker:NOSUCH', value: null }],
      warnings: [expect.stringContaining('NOSUCH has no price'), expect.stringContaining('returns are incomplete')],
    });
    expect(asked).toEqual(Array(3).fill('/api/v1/history/bitcoin?range=all&from=2024-01-01'));
  });

  it('gives up with a warning when the history stops growing', async () => {
    const points = [['2024-05-05', '7']];
    const url = await listen((_, response) => response.end(JSON.stringify({ points, complete: false })));
    const server = new PriceServer(new URL(url), 100);
    const { closes } = await server.history({ closes: new Map([['bitcoin', '2024-05-05']]), rates: new Map() }, false);
    expect([closes.get('bitcoin'), server.warnings]).toEqual([points, [expect.stringContaining('history of bitcoin')]]);
  });

  it('fails when the address is not that of a Satchel server', async () => {
    const url = await listen((_, response) => response.end('<html>'));
    await expect(runReport(ledger('2024-01-01,deposit,1,BTC'), '--prices', url)).rejects.toThrow('like a Satchel');
  });
});
