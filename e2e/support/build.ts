import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';

/** Runs the production build, unless the sources are unchanged since the last one. */
export function buildIfStale(...flags: string[]): void {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--if-stale', ...flags], { stdio: 'inherit' });
}

/** Matches the address of the one built script that holds `words`, whose name is a hash. */
export function fileWith(words: string): RegExp {
  const scripts = readdirSync('dist/app').filter((name) => name.endsWith('.js'));
  const names = scripts.filter((name) => readFileSync(`dist/app/${name}`, 'utf8').includes(words));
  if (names.length !== 1) throw new Error(`${names.length} built scripts hold “${words}”.`);
  return new RegExp(`^/${names[0]}$`);
}
