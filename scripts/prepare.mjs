// npm runs this before it packs the folder, which it also does to install from a git URL. The package must hold the build.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Output goes to stderr, since callers of `npm pack` read the tarball's name from stdout. */
function run(command) {
  if (spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
}

// It also runs after an install. When that is our own, the script that asked for it builds only if it needs to.
if (!process.env.SATCHEL_INSTALLING) {
  const isPacking = ['pack', 'publish'].includes(process.env.npm_command ?? '');
  if (isPacking || !existsSync('node_modules/tsx')) run('node scripts/install.mjs');
  run('tsx scripts/build.ts --if-stale');
}
