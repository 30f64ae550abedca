import { ledgerCsvLines } from '@core/exports/ledger-csv';
import { plainText } from '@server/log';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { FILE_FLAGS, fileOptions } from './files/flags';
import { readLedgerFiles } from './files/ledger-files';

const CHUNK_LENGTH = 64_000;

export async function convert(args: string[], output: NodeJS.WritableStream = process.stdout): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: FILE_FLAGS });
  const { entries, problems, warnings } = readLedgerFiles(fileOptions('convert', positionals, values));
  for (const warning of warnings) console.error(`Warning: ${plainText(warning, 1000)}`);
  for (const problem of problems) console.error(`Not understood: ${plainText(problem, 1000)}`);
  if (entries.length === 0 && problems.length > 0) throw new Error('No transaction could be read.');

  const lines = ledgerCsvLines(entries.map(({ storedId = '', transaction }) => ({ id: storedId, transaction })));
  try {
    await pipeline(Readable.from(chunksOf(lines, 'isTTY' in output && !!output.isTTY)), output, { end: false });
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

/** A terminal would obey control characters in a note. A file gets them as they are. */
function* chunksOf(lines: Iterable<string>, isTerminal: boolean): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += isTerminal ? `${plainText(line.trimEnd(), line.length)}\n` : line;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
