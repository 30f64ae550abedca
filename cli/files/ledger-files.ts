import type { FileChoices, ReadFile, ReadTransaction } from '@core/imports/file-result';
import type { Entry } from '@core/ledger/transaction';
import { LIMITS } from '@core/limits';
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
    const fresh = files.length > 1 ? earlier.without(file) : file.transactions;
    const repeated = file.transactions.length - fresh.length;
    if (repeated > 0)
      warnings.push(`${file.name}: An earlier file has ${repeated} of its transactions, which count once.`);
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

class EarlierRows {
  private readonly identities = new Set<string>();
  /** How many rows say each thing, among those with an id and those without. */
  private readonly contents = new Map<string, number>();

  /** The file's transactions that no earlier one had. An export with ids is matched to one without by content. */
  without({ format, transactions }: ReadFile): ReadTransaction[] {
    const label = (hasKey: boolean, content: string): string => `${format.id} ${hasKey} ${content}`;
    const matched = new Map<string, number>();
    const fresh = transactions.filter(({ identity, hasKey, content }) => {
      if (this.identities.has(identity)) return false;
      const twin = label(!hasKey, content);
      const count = matched.get(twin) ?? 0;
      if (count >= (this.contents.get(twin) ?? 0)) return true;
      matched.set(twin, count + 1);
      return false;
    });
    for (const { identity } of transactions) this.identities.add(identity);
    for (const { hasKey, content } of fresh)
      this.contents.set(label(hasKey, content), (this.contents.get(label(hasKey, content)) ?? 0) + 1);
    return fresh;
  }
}
