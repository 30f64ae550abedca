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

/** A Coinbase statement in today's layout: mostly purchases and sales, with rewards, conversions and withdrawals. */
function coinbaseCsv(count: number): string {
  const random = seededRandom();
  const types = [
    'Buy',
    'Buy',
    'Buy',
    'Sell',
    'Sell',
    'Advanced Trade Buy',
    'Staking Income',
    'Convert',
    'Send',
    'Receive',
  ];
  const rows = Array.from({ length: count }, (_, index) => {
    const time = new Date(START + index * 1_801_000).toISOString().slice(0, 19).replace('T', ' ');
    const [type = '', asset] = [types[index % types.length], COINS[Math.floor(random() * COINS.length)]?.symbol];
    const [size, price] = [0.1 + random(), 10 + 1000 * random()];
    const [amount, total] = [size.toFixed(8), (size * price + 1.5).toFixed(5)];
    const notes: Record<string, string> = {
      Convert: `Converted ${amount} ${asset} to ${total} USDC`,
      'Advanced Trade Buy': `Bought ${amount} ${asset} for ${total} USD on ${asset}-USD at ${price.toFixed(2)} USD/${asset}`,
    };
    const note = notes[type] ?? `${type} ${amount} ${asset} for ${total} USD`;
    const sign = ['Sell', 'Send', 'Convert'].includes(type) ? '-' : '';
    const money = `USD,$${price.toFixed(2)},${sign}$${(size * price).toFixed(5)},${sign}$${total},$1.50`;
    return `${index.toString(16).padStart(24, '0')},${time} UTC,${type},${asset},${sign}${amount},${money},${note}`;
  });
  const header =
    'ID,Timestamp,Transaction Type,Asset,Quantity Transacted,Price Currency,Price at Transaction,Subtotal,' +
    'Total (inclusive of fees and/or spread),Fees and/or Spread,Notes';
  return `${header}\n${rows.join('\n')}\n`;
}

/** The built `satchel convert` against a process that only parses the same file with Papa Parse. */
export async function benchConvert(): Promise<void> {
  await bundleCli();
  const folder = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  const [probe, large, small] = [join(folder, 'probe.cjs'), join(folder, 'large.csv'), join(folder, 'small.csv')];
  try {
    writeFileSync(probe, PROBE);
    const script = join(folder, 'convert-and-match.cjs');
    await build({ entryPoints: ['bench/convert-and-match.ts'], outfile: script, bundle: true, platform: 'node' });
    console.log('100,000 rows. Targets for converting: 4 × parsing, 12 × 10,000 rows');
    for (const [name, csvOf, args] of [
      ['convert, Coinbase', coinbaseCsv, ['dist/cli/satchel.js', 'convert']],
      ['convert, Kraken', krakenCsv, ['dist/cli/satchel.js', 'convert']],
      ['with transfer matching', krakenCsv, [script, 'match']],
      ['the app’s whole preview', krakenCsv, [script, 'preview']],
    ] as const) {
      writeFileSync(large, csvOf(100_000));
      writeFileSync(small, csvOf(10_000));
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
