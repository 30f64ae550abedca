// Runs the product against other people's data files, which are read where they lie and are not in this repository.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [argument] = process.argv.slice(2);
// npm runs scripts in the package's folder, but a path that somebody typed starts from where they stood.
const folder = argument ? resolve(process.env['INIT_CWD'] ?? '.', argument) : resolve('../shared');

if (existsSync(join(folder, 'prices', 'recordings'))) {
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'conformance/vitest.config.ts'];
  const env = { ...process.env, SATCHEL_CONFORMANCE_DIR: folder };
  process.exitCode = spawnSync(process.execPath, vitest, { env, stdio: 'inherit' }).status ?? 1;
} else {
  console.error(`Nothing was checked: ${folder} has no prices/recordings. Use \`npm run conformance -- FOLDER\`.`);
  // A plain clone comes without the data. A folder that was named and lacks it is a mistake.
  process.exitCode = argument ? 1 : 0;
}
