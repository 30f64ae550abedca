import { temporaryFolder } from '@server/testing/world';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, it, vi } from 'vitest';
import { convert } from './convert';

function table(...rows: string[]) {
  const path = join(temporaryFolder(), 'table.csv');
  writeFileSync(path, ['Date,Coin,Amount', ...rows].join('\n'));
  return path;
}

it('names the flag that settles each question', async () => {
  const file = table('03/04/2024,BTC,"1,234"');
  await expect(convert([file])).rejects.toThrow('--map date=Date,asset=Coin,amount=Amount');
  await expect(convert([file, '--map', 'auto'])).rejects.toThrow(/line 2.*--decimal comma/);
  await expect(convert([file, '--map', 'auto', '--decimal', 'comma'])).rejects.toThrow(/line 2.*--date-order mdy/);
});

it('counts once what overlapping files share, keeps identical rows, and lists bad ones', async () => {
  const row = '2024-01-01 09:00:00,BTC,1';
  const files = [table(row), table(row, row, '2024-01-02,BTC,lots')];
  const stderr = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const output = new PassThrough();
  await convert([...files, '--map', 'date=1,asset=coin,amount=3', '--zone', 'Asia/Tokyo', '--account', '=A'], output);
  const written = "2024-01-01T00:00:00Z,deposit,'=A,1,BTC,,,,,,,,,,bitcoin,,";
  expect(String(output.read()).split('\r\n').slice(1)).toEqual([written, written, '']);
  expect(stderr).toHaveBeenCalledWith(expect.stringMatching(/^Not understood: .*line 4: Amount "lots"/));
  stderr.mockRestore();
});

it('counts once what two exports without ids wrote in different time zones, and says so', async () => {
  const files = [
    table('2024-01-01 09:00:05,BTC,1', '2024-01-05 20:30:10,ETH,2'),
    table('2024-01-01 16:00:05,BTC,1', '2024-01-06 03:30:10,ETH,2', '2024-01-09 10:00:00,BTC,1'),
  ];
  const stderr = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const output = new PassThrough();
  await convert([...files, '--map', 'auto'], output);
  expect(String(output.read()).match(/^2024[^,]+/gm)).toEqual([
    '2024-01-01T09:00:05Z',
    '2024-01-05T20:30:10Z',
    '2024-01-09T10:00:00Z',
  ]);
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining('7 h later'));
  stderr.mockRestore();
});
