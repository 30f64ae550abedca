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
  const rows = Array.from({ length: count }, (_, index) => {
    const [pair, isFirst] = [Math.floor(index / 2), index % 2 === 0];
    const time = new Date(START + pair * 3_601_000).toISOString().slice(0, 19).replace('T', ' ');
    const type = pair % 10 > 0 ? 'trade' : isFirst ? 'deposit' : 'withdrawal';
    const asset = isFirst || type !== 'trade' ? COINS[pair % COINS.length]?.symbol : 'ZEUR';
    const amount = ((isFirst ? 1 : -1) * (0.1 + random())).toFixed(10);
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
    const commands = [
      ['--eval', PARSE_ONLY, large],
      ...[large, small].map((file) => ['dist/cli/satchel.js', 'convert', file]),
    ];
    const rounds = Array.from({ length: 3 }, () => commands.map((args) => measure(probe, args)));
    console.log('satchel convert on 100,000 Kraken rows. Targets: 4 × parsing, 12 × 10,000 rows');
    for (const [name, key] of [
      ['time', 'ms'],
      ['CPU time', 'cpuMs'],
    ] as const) {
      const [parsing = NaN, all = NaN, tenth = NaN] = commands.map((_, index) =>
        median(rounds.map((runs) => runs[index]?.[key] ?? NaN)),
      );
      console.log(
        `  ${name.padEnd(9)}${all.toFixed(0)} ms: ${(all / parsing).toFixed(2)} × parsing, ${(all / tenth).toFixed(1)} × 10,000 rows`,
      );
    }
    console.log();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
