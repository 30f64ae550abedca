// Installs the dependencies when the lockfile has changed: the root's, then those of each folder given as an argument.
// Plain JavaScript, because it runs before any tool exists.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

// The project's own Node goes first, as under `npm run`: on an older one npm silently skips Firestore, an optional package.
const PATH = resolve('node_modules/.bin') + delimiter + process.env.PATH;

for (const folder of ['.', ...process.argv.slice(2)]) {
  const stamp = `${folder}/node_modules/.satchel-lockfile`;
  const wanted = createHash('sha256')
    .update(readFileSync(`${folder}/package-lock.json`))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) continue;

  console.log(folder === '.' ? 'Installing dependencies…' : `Installing the dependencies of ${folder}…`);
  // `npm ci` empties node_modules, which holds the Node that is running this script once anything is installed.
  const command = existsSync(`${folder}/node_modules`) ? 'install --no-save' : 'ci';
  // The flags undo what an outer `npm install -g` or `npm pack --dry-run` hands down.
  const flags = '--include=dev --global=false --dry-run=false --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm ${command} ${flags}`, {
    cwd: folder,
    env: { ...process.env, PATH, SATCHEL_INSTALLING: '1' },
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
  writeFileSync(stamp, wanted);
}
