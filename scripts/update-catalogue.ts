// Rewrites the built-in catalogue of top coins: `npm run catalogue` asks CoinGecko, and
// `npm run catalogue -- FILE` reads a saved answer of its /coins/markets route.
import { messageOf } from '@server/log';
import { CoinGecko, TOP_COINS } from '@server/market/sources/coingecko';
import { createSources } from '@server/market/sources/sources';
import { readSettings } from '@server/settings';
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { format } from 'prettier';

const CATALOGUE_FILE = 'core/market/catalogue.json';

function savedAnswer(file: string): CoinGecko {
  const path = resolve(process.env['INIT_CWD'] ?? '.', file);
  return new CoinGecko({
    get: async (_route, schema) => schema.parse(JSON.parse(await readFile(path, 'utf8'))),
    now: Date.now,
  });
}

async function updateCatalogue(file: string | undefined): Promise<void> {
  const source = file ? savedAnswer(file) : createSources(readSettings(process.env)).coingecko;
  const { coins } = await source.topCoins();
  // No prices: one that shipped with a release would pass for current.
  const rows = coins.flatMap(({ id, symbol, name, rank }) => (rank === null ? [] : [[id, symbol, name, rank]]));
  if (rows.length < 0.9 * TOP_COINS) throw new Error(`only ${rows.length} of ${TOP_COINS} ranked coins came`);
  await writeFile(CATALOGUE_FILE, await format(JSON.stringify(rows), { parser: 'json', printWidth: 120 }));
  console.log(`Wrote ${rows.length} coins to ${CATALOGUE_FILE}.`);
}

try {
  await updateCatalogue(process.argv[2]);
} catch (error) {
  console.error(`The catalogue is unchanged: ${messageOf(error)}`);
  process.exitCode = 1;
}
