// Installs the dependencies when the lockfile has changed. Plain JavaScript, because it runs before any tool exists.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.satchel-lockfile';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing dependencies…');
  // `npm ci` empties node_modules, which holds the Node that is running this script once anything is installed.
  const command = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // The flags undo what an outer `npm install -g` or `npm pack --dry-run` hands down.
  const flags = '--include=dev --global=false --dry-run=false --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm ${command} ${flags}`, {
    env: { ...process.env, SATCHEL_INSTALLING: '1' },
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
  writeFileSync(stamp, wanted);
}
