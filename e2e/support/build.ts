import { execFileSync } from 'node:child_process';

/** Runs the production build, unless the sources are unchanged since the last one. */
export function buildIfStale(...flags: string[]): void {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--if-stale', ...flags], { stdio: 'inherit' });
}
