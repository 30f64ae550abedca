import { damagedText, fuzzing, HOSTILE, OBEYED, oddText } from '@core/testing/fuzz';
import { SAMPLE_EXPORTS } from '@core/testing/sample-exports';
import { temporaryFolder } from '@server/testing/world';
import * as fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { expect, it, vi } from 'vitest';
import { convert } from './convert';
import { runReport } from './testing/run-report';

async function runConvert(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const terminal = new Writable({ write: (chunk, _, done) => ((printed.stdout += chunk), done()) });
  const spy = vi.spyOn(console, 'error').mockImplementation((line) => void (printed.stderr += `${line}\n`));
  await convert(args, Object.assign(terminal, { isTTY: true })).finally(() => spy.mockRestore());
  return printed;
}

/** All that the three ways to print give. A failure must be one that we worded, or `parseArgs` did. */
async function printedFor(...args: string[]): Promise<string> {
  let printed = '';
  for (const run of [runConvert, runReport, (...rest: string[]) => runReport(...rest, '--json')]) {
    try {
      printed += Object.values(await run(...args)).join('');
    } catch (error) {
      const { constructor, code = '' } = error as NodeJS.ErrnoException;
      if (constructor !== Error && !code.startsWith('ERR_PARSE_ARGS')) throw error;
    }
  }
  return printed;
}

it('prints nothing that a terminal would obey, whatever is in a file or its name', async () => {
  const folder = temporaryFolder();
  const files = fc.oneof(...SAMPLE_EXPORTS.map(([, text]) => damagedText(text)));
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom(...HOSTILE), async (text, name) => {
      const path = join(folder, name.replace('\0', ''));
      writeFileSync(path, text);
      expect(await printedFor(path, path, '--map', 'auto', '--skip-bad-rows')).not.toMatch(OBEYED);
    }),
    fuzzing(),
  );
});

it.each(HOSTILE)('keeps %j as text in every column that holds words', async (words) => {
  const path = join(temporaryFolder(), 'ledger.csv');
  const cell = `"${words.replaceAll('"', '""')}"`;
  const header = 'date,type,account,in_amount,in_asset,out_amount,out_asset,note,out_coin';
  writeFileSync(path, `${header}\n2024-01-01,trade,${cell},12345,${cell},1,${cell},${cell},fiat:`);
  for (const { stdout, stderr } of [await runConvert(path), await runReport(path), await runReport(path, '--json')]) {
    expect(stdout).toMatch(/12,?345/);
    expect(stdout + stderr).not.toMatch(OBEYED);
  }
});

it('takes any flags, or says what is wrong with them', async () => {
  const folder = temporaryFolder();
  const paths = SAMPLE_EXPORTS.map(([, text], index) => {
    writeFileSync(join(folder, `${index}.csv`), text);
    return join(folder, `${index}.csv`);
  });
  // Not --prices, which would call whatever address came of it.
  // prettier-ignore
  const usual = {
    zone: 'Europe/Berlin', 'date-order': 'dmy', decimal: 'comma', encoding: 'utf-16le', coin: 'BTC=ticker:X', ticker: 'BTC',
    account: 'Cold', map: 'auto,date=1,amount=Qty,currency=EUR,type:Buy=sell', method: 'hifo', currency: 'BTC', at: '2024-06-01',
  };
  const flag = fc.oneof(
    ...Object.entries(usual).map(([name, value]) =>
      fc.oneof(fc.constant(value), damagedText(value), oddText).map((word) => `--${name}=${word}`),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...paths), fc.array(flag, { maxLength: 3 }), async (path, flags) => {
      expect(await printedFor(path, '--map=auto', ...flags)).not.toMatch(OBEYED);
    }),
    fuzzing(),
  );
});
