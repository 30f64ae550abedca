import { build } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleCli } from '../scripts/build/bundles';
import { COINS, seededRandom, START } from './ledger-data';
import { median } from './median';
import { measure, PARSE_ONLY, PROBE } from './report';

/** A Kraken ledger of trades, deposits and withdrawals. It has no quotes, which would slow the baseline down. */
function krakenCsv(count: number): string {
  const random = seededRandom();
  let size = 0;
  const rows = Array.from({ length: count }, (_, index) => {
    const [pair, isFirst] = [Math.floor(index / 2), index % 2 === 0];
    const time = new Date(START + pair * 3_601_000).toISOString().slice(0, 19).replace('T', ' ');
    const type = pair % 11 > 0 ? 'trade' : isFirst ? 'deposit' : 'withdrawal';
    const asset = isFirst || type !== 'trade' ? COINS[pair % COINS.length]?.symbol : 'ZEUR';
    // A deposit and the withdrawal beside it are the two ends of one transfer.
    if (isFirst || type === 'trade') size = 0.1 + random();
    const amount = (isFirst ? size : -size).toFixed(10);
    return `L${index},R${type === 'trade' ? pair : `T${index}`},${time},${type},,currency,${asset},${amount},0.0010,`;
  });
  return `txid,refid,time,type,subtype,aclass,asset,amount,fee,balance\n${rows.join('\n')}\n`;
}

/** The built `satchel convert` against a process that only parses the same file with Papa Parse. */
export async function benchConvert(): Promise<void> {
  await bundleCli();
  const folder = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  const [probe, large, small] = [join(folder, 'probe.cjs'), join(folder, 'large.csv'), join(folder, 'small.csv')];
  try {
    writeFileSync(probe, PROBE);
    writeFileSync(large, krakenCsv(100_000));
    writeFileSync(small, krakenCsv(10_000));
    const script = join(folder, 'convert-and-match.cjs');
    await build({ entryPoints: ['bench/convert-and-match.ts'], outfile: script, bundle: true, platform: 'node' });
    console.log('100,000 Kraken rows. Targets for converting: 4 × parsing, 12 × 10,000 rows');
    for (const [name, args] of [
      ['satchel convert', ['dist/cli/satchel.js', 'convert']],
      ['with transfer matching', [script, 'match']],
      ['the app’s whole preview', [script, 'preview']],
    ] as const) {
      const commands = [
        ['--eval', PARSE_ONLY, large],
        [...args, large],
        [...args, small],
      ];
      const rounds = Array.from({ length: 3 }, () => commands.map((command) => measure(probe, command)));
      const typical = (key: 'ms' | 'cpuMs'): number[] =>
        commands.map((_, index) => median(rounds.map((runs) => runs[index]?.[key] ?? NaN)));
      const [[parsing = NaN, all = NaN, tenth = NaN], [parsingCpu = NaN, allCpu = NaN]] = [
        typical('ms'),
        typical('cpuMs'),
      ];
      console.log(
        `  ${name.padEnd(25)}${all.toFixed(0)} ms: ${(all / parsing).toFixed(2)} × parsing ` +
          `(${(allCpu / parsingCpu).toFixed(2)} × by CPU time), ${(all / tenth).toFixed(1)} × 10,000 rows`,
      );
    }
    console.log();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
