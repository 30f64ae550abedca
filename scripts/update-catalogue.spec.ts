import { listen, temporaryFolder } from '@server/testing/world';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

/** Worst rank first. */
const page = (length: number) =>
  JSON.stringify(
    Array.from({ length }, (_, n) => length - n).map((rank) => ({
      id: `coin-${rank}`,
      symbol: `c${rank}`,
      name: `Coin ${rank}`,
      market_cap_rank: rank,
      current_price: 5,
    })),
  );

/** Runs the script in a folder of its own, with a source that lists `live` coins and a file that lists 240. */
async function update(live: number, ...args: string[]) {
  const cwd = temporaryFolder();
  const catalogue = join(cwd, 'core/market/catalogue.json');
  mkdirSync(join(cwd, 'core/market'), { recursive: true });
  writeFileSync(catalogue, '["as before"]');
  writeFileSync(join(cwd, 'saved.json'), page(240));
  const env = {
    SATCHEL_SOURCES_URL: await listen((_, response) => response.end(page(live))),
    TSX_TSCONFIG_PATH: resolve('tsconfig.json'),
  };
  const script = ['--import', resolve('node_modules/tsx/dist/loader.mjs'), resolve('scripts/update-catalogue.ts')];
  const { stderr } = await promisify(execFile)(process.execPath, [...script, ...args], { cwd, env }).catch(
    (error) => error,
  );
  return { stderr, rows: JSON.parse(readFileSync(catalogue, 'utf8')) };
}

it.each([
  { from: 'the source', args: [], count: 250 },
  { from: 'a saved answer', args: ['saved.json'], count: 240 },
])('writes ids, tickers, names and ranks from $from, and no prices', async ({ args, count }) => {
  const { rows } = await update(250, ...args);
  expect([rows.length, rows[0]]).toEqual([count, ['coin-1', 'C1', 'Coin 1', 1]]);
});

it('leaves the catalogue alone when the answer is short', async () => {
  expect(await update(20)).toEqual({
    stderr: 'The catalogue is unchanged: only 20 of 250 ranked coins came\n',
    rows: ['as before'],
  });
});
