import type { FileResult, InputFile, Question, ReadFile } from '@core/imports/file-result';
import { gapIn } from '@core/imports/mapping/mapping';
import { readFiles, sizeRefusal } from '@core/imports/read-files';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import type { FileOptions } from './flags';
import { readMapFlag, writeMapFlag } from './map-flag';

/** Enough to tell our own export, which may be larger than other files. */
const START_BYTES = 100;

const FILE_ERRORS = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'It may not be read.'],
]);

/** Reads every file, or throws one line that names the cause and the flag that settles it. */
export function readPaths({ paths, choices: all, map }: FileOptions): { files: ReadFile[]; leftOut: string[] } {
  const inputs = paths.map(load);
  const choices = { all, now: `${new Date().toISOString().slice(0, 10)}T00:00:00Z` };
  let results = readFiles(inputs, choices, { isAlone: true });
  const mapped = results.flatMap((result) =>
    map !== undefined && result.status === 'question' && result.question.kind === 'mapping'
      ? [[result.name, { mapping: readMapFlag(map, result.question) }] as const]
      : [],
  );
  if (mapped.length > 0)
    results = readFiles(inputs, { ...choices, files: Object.fromEntries(mapped) }, { isAlone: true });

  const files = results.filter((result) => result.status === 'read');
  const leftOut: string[] = [];
  for (const result of results) {
    if (result.status === 'read') continue;
    const cause = result.status === 'refused' ? result.reason : `${result.question.message} ${remedy(result.question)}`;
    if (!isEnclosure(result, files, paths)) throw new Error(`${result.name}: ${cause}`);
    leftOut.push(`${result.name} is left out. ${cause}`);
  }
  return { files, leftOut };
}

/** A statement or a sheet of notes that came packed with a table which could be read. */
function isEnclosure(result: FileResult, files: readonly ReadFile[], paths: readonly string[]): boolean {
  if (result.status === 'question' && result.question.kind !== 'mapping') return false;
  if (paths.includes(result.name) || /\.(?:csv|tsv|xlsx?|json|zip)$/i.test(result.name)) return false;
  return paths.some((path) => result.name.startsWith(path) && files.some(({ name }) => name.startsWith(path)));
}

function remedy(question: Question): string {
  switch (question.kind) {
    case 'dateOrder':
      return `Add ${question.options.map(({ value }) => `--date-order ${value}`).join(' or ')}.`;
    case 'decimalMark':
      return 'Add --decimal point or --decimal comma.';
    case 'ticker':
      return 'Add it as in --ticker BTC.';
    case 'mapping':
      return gapIn(question.mapping)
        ? `Name the columns as in --map date=1,asset=2,amount=3. It has ${question.names.join(', ')}.`
        : `Add --map auto to take the guess, which is --map ${writeMapFlag(question)}`;
  }
}

function load(path: string): InputFile {
  let file: number | undefined;
  try {
    file = path === '-' ? 0 : openSync(path, 'r');
    const stats = fstatSync(file);
    if (path === '-' || !stats.isFile()) return { name: path, bytes: readStream(file) };
    const start = new Uint8Array(START_BYTES);
    readSync(file, start, 0, start.length, 0);
    const refusal = sizeRefusal(stats.size, start);
    if (refusal) throw new Error(refusal);
    return { name: path, bytes: readFileSync(file) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path}: ${FILE_ERRORS.get(code) ?? message}`, { cause: error });
  } finally {
    if (file) closeSync(file);
  }
}

/** A pipe does not say how long it is, and may never end. */
function readStream(file: number): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(1 << 16);
  let size = 0;
  let start = Buffer.alloc(0);
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    if (size < START_BYTES) start = Buffer.concat(chunks);
    const refusal = sizeRefusal((size += length), start);
    if (refusal) throw new Error(refusal);
  }
  return Buffer.concat(chunks);
}
