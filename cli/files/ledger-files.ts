import type { FileChoices, ReadFile } from '@core/imports/file-result';
import type { Entry } from '@core/ledger/transaction';
import { LIMITS } from '@core/limits';
import { EarlierRows } from './earlier-rows';
import type { FileOptions } from './flags';
import { writeMapFlag } from './map-flag';
import { readPaths } from './read-paths';

/** Its `id` says where it is written, such as "trades.csv, line 7". */
export interface FileEntry extends Entry {
  readonly storedId: string | undefined;
}

export interface LedgerFiles {
  /** In ledger order. */
  readonly entries: readonly FileEntry[];
  /** The rows that were not understood. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

const REMEDIES: Partial<Record<keyof FileChoices, string>> = {
  encoding: ' --encoding chooses another.',
  dateOrder: ' --date-order chooses another way.',
  coins: ' --coin TICKER=ID chooses the coin.',
};

/** Reads the files as one ledger, in which a row that several of them have counts once. */
export function readLedgerFiles(options: FileOptions): LedgerFiles {
  const { files, leftOut } = readPaths(options);
  const entries: FileEntry[] = [];
  const warnings = [...leftOut, ...files.flatMap(warningsOf), ...sameTradeWarnings(files)];
  const earlier = new EarlierRows();
  for (const file of files) {
    const { fresh, shift } = files.length > 1 ? earlier.without(file) : { fresh: file.transactions, shift: 0 };
    const repeated = file.transactions.length - fresh.length;
    if (repeated > 0)
      warnings.push(`${file.name}: An earlier file has ${repeated} of its transactions, which count once.`);
    if (shift !== 0) warnings.push(shiftWarning(file.name, shift));
    if (entries.length + fresh.length > LIMITS.transactions)
      throw new Error(
        `The files have more than ${LIMITS.transactions.toLocaleString('en')} transactions, which is the limit.`,
      );
    const prefix = `${file.name}, line `;
    for (const { lines, transaction, id } of fresh) entries.push({ id: prefix + lines[0], transaction, storedId: id });
  }
  const problems = files.flatMap(({ name, problems }) =>
    problems.map(({ line, message }) => `${name}, line ${line}: ${message}`),
  );
  return { entries: files.length > 1 ? byTime(entries) : entries, problems, warnings };
}

/** The sort is stable, so equal instants keep the order of the files and of their rows. */
function byTime(entries: readonly FileEntry[]): FileEntry[] {
  return entries
    .map((entry) => ({ entry, time: Date.parse(entry.transaction.date) }))
    .sort((a, b) => a.time - b.time)
    .map(({ entry }) => entry);
}

function warningsOf({ name, warnings, zone, mapping }: ReadFile): string[] {
  return [
    ...(mapping ? [`${name}: It is read with --map ${writeMapFlag(mapping)}`] : []),
    ...(zone.isAssumed ? [`${name}: Its times name no zone, so they are read as UTC. --zone chooses another.`] : []),
    ...warnings.map(
      ({ line, message, choice }) =>
        `${name}${line ? `, line ${line}` : ''}: ${message}${(choice && REMEDIES[choice]) ?? ''}`,
    ),
  ];
}

function shiftWarning(name: string, minutes: number): string {
  const difference = `${Math.abs(minutes) / 60} h ${minutes > 0 ? 'later' : 'earlier'}`;
  return `${name}: It puts those transactions ${difference}, so the files seem to be in different time zones.`;
}

/** Two kinds of export from one service have nothing in common by which to tell a row that both hold. */
function sameTradeWarnings(files: readonly ReadFile[]): string[] {
  const spans = files.flatMap(({ name, format, transactions }) => {
    const trades = format.account ? transactions.filter(({ transaction }) => transaction.type === 'trade') : [];
    const [first, last] = [trades[0]?.transaction.date.slice(0, 10), trades.at(-1)?.transaction.date.slice(0, 10)];
    return first && last ? [{ name, format, first, last }] : [];
  });
  return spans.flatMap((a, index) =>
    spans
      .slice(0, index)
      .filter((b) => a.format.account === b.format.account && a.format.id !== b.format.id)
      .filter((b) => a.first <= b.last && b.first <= a.last)
      .map((b) => `${b.name} and ${a.name} may describe the same trades, which would then count twice. Give only one.`),
  );
}
