import { csvLine, escapeFormula } from '../imports/csv-text';
import type { Entry, Leg, Transaction } from '../ledger/transaction';

const HEADER = [
  'Date',
  'Sent Amount',
  'Sent Currency',
  'Received Amount',
  'Received Currency',
  'Fee Amount',
  'Fee Currency',
  'Net Worth Amount',
  'Net Worth Currency',
  'Label',
  'Description',
  'TxHash',
];

const LABELS: Partial<Record<Transaction['type'], string>> = { income: 'income', spend: 'cost' };

/** Koinly's universal CSV, which many tax tools read, a line at a time. `entries` are in ledger order. */
export function koinlyCsv(entries: readonly Entry[]): string[] {
  return [csvLine(HEADER), ...entries.flatMap(({ transaction }) => lineOf(transaction) ?? [])];
}

/** The file stands for one wallet, so all that is left of a transfer between accounts is its fee. */
function lineOf(transaction: Transaction): string | null {
  const { date, type, in: received, out, fee, value, account, note } = transaction;
  const moves = type !== 'transfer' && (received ?? out) !== undefined;
  if (!moves && !fee) return null;
  const legs = moves ? [out, received, fee] : [fee, undefined, undefined];
  return csvLine([
    `${date.slice(0, 10)} ${new Date(date).toISOString().slice(11, 19)} UTC`,
    ...legs.flatMap(cellsOf),
    ...(moves && value ? [value.amount, value.currency] : ['', '']),
    moves ? (LABELS[type] ?? '') : 'cost',
    escapeFormula([account, note].filter(Boolean).join(': ')),
    '',
  ]);
}

function cellsOf(leg: Leg | undefined): string[] {
  return leg ? [leg.amount, escapeFormula(leg.asset)] : ['', ''];
}
