import type { ReadFile } from '../imports/file-result';
import type { Leg } from '../ledger/transaction';
import { Decimal, ZERO } from '../money/decimal';
import { readText } from './read-text';

/** Reads rows under a header, as the app would read that file. */
export function under(header: string, fileName?: string): (...rows: string[]) => ReadFile {
  return (...rows) => readText([header, ...rows].join('\n'), {}, fileName);
}

/** Each transaction in a line, such as "trade +1 BTC -100 EUR fee 2 EUR". */
export function told({ transactions }: ReadFile): string[] {
  const part = (prefix: string, leg?: Leg) => leg && `${prefix}${new Decimal(leg.amount).toFixed()} ${leg.asset}`;
  return transactions.map(({ transaction: { type, in: arriving, out, fee, value } }) => {
    const worth = part('worth ', value && { amount: value.amount, asset: value.currency });
    return [type, part('+', arriving), part('-', out), part('fee ', fee), worth].filter(Boolean).join(' ');
  });
}

/** What became of the rows that were not plainly booked, such as "3 skipped: cash". */
export function remarks({ skipped, problems, warnings }: ReadFile): string[] {
  return Object.entries({ skipped, refused: problems, warned: warnings }).flatMap(([what, list]) =>
    list.map(({ line, message }) => `${line} ${what}: ${message}`),
  );
}

export function datesOf({ transactions }: ReadFile): string[] {
  return transactions.map(({ transaction }) => transaction.date);
}

/** By ticker, without fiat and zeros. */
export function netChanges({ transactions }: ReadFile): Record<string, string> {
  const sums = new Map<string, Decimal>();
  const add = (leg: Leg | undefined, sign: number) => {
    if (leg?.coin) sums.set(leg.asset, new Decimal(leg.amount).times(sign).plus(sums.get(leg.asset) ?? ZERO));
  };
  for (const { transaction } of transactions) {
    const moves = transaction.type === 'transfer' ? 0 : 1;
    add(transaction.in, moves);
    add(transaction.out, -moves);
    add(transaction.fee, -1);
  }
  return Object.fromEntries([...sums].filter(([, sum]) => !sum.isZero()).map(([asset, sum]) => [asset, sum.toFixed()]));
}
