import crc32 from 'crc-32';
import type { Entry } from '../ledger/transaction';
import { Decimal } from '../money/decimal';
import type { RecordData } from './record';

/** Raise it when the layout changes, or the rules that give the balances do. */
const VERSION = 1;
const TABLES = ['holding', 'coin', 'price', 'watch', 'setting'] as const;

type Tables = { readonly [Kind in (typeof TABLES)[number]]: ReadonlyMap<string, RecordData[Kind]> };

interface Held {
  readonly amount: Decimal;
  readonly symbol: string;
  /** Only a whole book has them. */
  readonly entries?: readonly Entry[];
}

/** As much of a book as valuing it takes. It does not grow with the number of transactions. */
export interface Summary extends Tables {
  readonly balances: ReadonlyMap<string, Held>;
}

interface Written {
  readonly version: number;
  readonly source: string;
  readonly tables: Record<string, [id: string, data: object][]>;
  readonly balances: [coin: string, amount: string, symbol: string][];
}

/** A checksum, a line break and JSON. `source` names the exact records that the summary was made from. */
export function writeSummary(summary: Summary, source: string): string {
  const written: Written = {
    version: VERSION,
    source,
    tables: Object.fromEntries(TABLES.map((kind) => [kind, [...summary[kind]]])),
    balances: [...summary.balances].map(([coin, { amount, symbol }]) => [coin, amount.toFixed(), symbol]),
  };
  const json = JSON.stringify(written);
  return `${crc32.str(json)}\n${json}`;
}

/** Null unless `text` is undamaged, of this version, and made from `source`. */
export function readSummary(text: unknown, source: string): Summary | null {
  const [checksum, json] = typeof text === 'string' ? text.split('\n') : [];
  if (!json || checksum !== String(crc32.str(json))) return null;
  const written = JSON.parse(json) as Written;
  if (written.version !== VERSION || written.source !== source) return null;
  const tables = Object.fromEntries(TABLES.map((kind) => [kind, new Map(written.tables[kind])])) as unknown as Tables;
  const balances = written.balances.map(
    ([coin, amount, symbol]) => [coin, { amount: new Decimal(amount), symbol }] as const,
  );
  return { ...tables, balances: new Map(balances) };
}
