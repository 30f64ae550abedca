import { vi } from 'vitest';
import { report } from '../report/report';

/** Runs `satchel report` in this process, which is far quicker than starting one, and gives what it printed. */
export async function runReport(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((line) => void (printed.stdout += `${line}\n`)),
    vi.spyOn(console, 'error').mockImplementation((line) => void (printed.stderr += `${line}\n`)),
  ];
  try {
    await report(args);
    return printed;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
