import { METHODS } from '@core/ledger/results';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleCli } from '../scripts/build/bundles';
import { ledgerCsv, SHAPES } from './ledger-data';
import { median } from './median';

const ROUNDS = 3;

export const PARSE_ONLY = `require('papaparse').parse(require('node:fs').readFileSync(process.argv[1], 'utf8'), { header: true })`;

// On Linux, maxRSS starts from the size of the parent process, which would hide a small child's.
export const PROBE = `
  const fs = require('node:fs');
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : '';
    const kB = Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS);
    fs.writeSync(3, JSON.stringify({ cpuMs: (userCPUTime + systemCPUTime) / 1000, megabytes: kB / 1000 }));
  });`;

interface Usage {
  ms: number;
  cpuMs: number;
  megabytes: number;
}

/** The built `satchel report` against a process that only parses the same file with Papa Parse. */
export async function benchReport(): Promise<void> {
  await bundleCli();
  const folder = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  const [probe, large, small] = [join(folder, 'probe.cjs'), join(folder, 'large.csv'), join(folder, 'small.csv')];
  const report = (file: string, method: string): Usage =>
    measure(probe, ['dist/cli/satchel.js', 'report', file, '--method', method, '--json']);
  try {
    writeFileSync(probe, PROBE);
    console.log(
      'satchel report on 100,000 rows. Targets: 4 × the time and 3 × the memory of parsing, 12 × 10,000 rows',
    );
    for (const [name, shape] of Object.entries(SHAPES)) {
      writeFileSync(large, ledgerCsv(shape, 100_000));
      writeFileSync(small, ledgerCsv(shape, 10_000));
      // Taking turns spreads the machine's other work evenly.
      const rounds = Array.from({ length: ROUNDS }, () => [
        measure(probe, ['--eval', PARSE_ONLY, large]),
        ...METHODS.map((method) => report(large, method)),
      ]);
      const typical = (index: number, key: keyof Usage): number =>
        median(rounds.map((runs) => runs[index]?.[key] ?? NaN));
      const sizes = (index: number): string =>
        `${typical(index, 'ms').toFixed(0).padStart(5)} ms ${typical(index, 'megabytes').toFixed(0).padStart(4)} MB`;

      console.log(`  ${name}\n    ${'Papa Parse'.padEnd(11)}${sizes(0)}`);
      METHODS.forEach((method, place) => {
        const ratio = (key: keyof Usage): string => (typical(place + 1, key) / typical(0, key)).toFixed(2);
        const growth = (typical(place + 1, 'ms') / report(small, method).ms).toFixed(1);
        const ratios = `time ${ratio('ms')}, CPU time ${ratio('cpuMs')}, memory ${ratio('megabytes')}`;
        console.log(`    ${method.padEnd(11)}${sizes(place + 1)}   ${ratios}, ${growth} × 10,000 rows`);
      });
    }
    console.log();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function measure(probe: string, args: string[]): Usage {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', probe, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`A measured process failed: ${output[2]}`);
  return { ms: performance.now() - start, ...(JSON.parse(output[3] ?? '') as Omit<Usage, 'ms'>) };
}
