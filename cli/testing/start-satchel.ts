import { temporaryFolder } from '@server/testing/world';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';

/** The command in a process of its own, which ends with the test at the latest. */
export function startSatchel(args: string[], env: { SATCHEL_SOURCES_URL: string } & Record<string, string>) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'cli/satchel.ts', ...args], {
    env: { SATCHEL_DATA_DIR: temporaryFolder(), PORT: '0', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  return {
    child,
    output,
    ended: once(child, 'close').then(([code]) => ({ code, ...output })),
    /** Of `serve`, once it listens. */
    address: () => vi.waitUntil(() => /http:\/\/localhost:\d+/.exec(output.stdout)?.[0], 20_000),
  };
}
