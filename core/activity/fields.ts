import type { Leg, Transaction } from '../ledger/transaction';
import { writeAmount } from '../money/read-amount';
import type { Coin } from '../portfolio/valuation';
import { localDate } from '../time/format-time';
import { kindOf, mainSideOf, type Kind } from './kind';
import { workOut, type Triangle } from './triangle';

/** `main` and `received` are for a fee, and mean the coin of that part of the form. */
export type Unit = 'coin' | 'main' | 'received' | `fiat:${string}`;

export interface AssetFields {
  unit: Unit;
  text: string;
  /** The last one picked. It counts only while `text` still names it. */
  coin: Coin | null;
}

/** The transaction form as the user typed it. `total` is the fiat leg of a purchase or sale, and otherwise the value. */
export interface TransactionFields extends Triangle {
  kind: Kind;
  main: AssetFields;
  currency: string;
  /** What a swap brings in. */
  received: AssetFields;
  receivedAmount: string;
  fee: AssetFields;
  feeAmount: string;
  date: string;
  time: string;
  /** What `date` and `time` first stood for, down to the millisecond. */
  instant: string;
  account: string;
  toAccount: string;
  note: string;
}

export function assetFor(coin: Coin | null): AssetFields {
  return { unit: 'coin', text: coin?.name ?? '', coin };
}

export function blankFields(coin: Coin | null, currency: string, now: number): TransactionFields {
  return {
    kind: 'buy',
    main: assetFor(coin),
    amount: '',
    price: '',
    total: '',
    typed: [],
    derived: null,
    currency,
    received: assetFor(null),
    receivedAmount: '',
    fee: { ...assetFor(null), unit: `fiat:${currency}` },
    feeAmount: '',
    date: localDate(now),
    time: clockOf(now).slice(0, 5),
    instant: new Date(now).toISOString(),
    account: '',
    toAccount: '',
    note: '',
  };
}

export interface Surroundings {
  readonly locale: string;
  /** For a transaction that names none. */
  readonly currency: string;
  readonly nameOf: (coin: string) => string | undefined;
}

export function fieldsOf(transaction: Transaction, { locale, currency, nameOf }: Surroundings): TransactionFields {
  const { fee, value, date, account = '', toAccount = '', note = '' } = transaction;
  const kind = kindOf(transaction);
  const main = transaction[mainSideOf(kind)] ?? (kind === 'transfer' ? transaction.in : undefined);
  const received = kind === 'swap' ? transaction.in : undefined;
  const cash = kind === 'buy' ? transaction.out : kind === 'sell' ? transaction.in : undefined;
  const blank = blankFields(null, cash?.asset ?? value?.currency ?? currency, Date.parse(date));

  const textOf = (sum?: { amount: string }): string => (sum ? writeAmount(sum.amount, locale) : '');
  const assetOf = (leg: Leg | undefined): AssetFields => {
    if (!leg?.coin) return leg ? { ...assetFor(null), unit: `fiat:${leg.asset}` } : assetFor(null);
    return assetFor({ id: leg.coin, symbol: leg.asset, name: nameOf(leg.coin) ?? leg.asset });
  };
  const feeAsset = (leg: Leg): AssetFields => {
    if (leg.coin && leg.coin === main?.coin) return { ...assetFor(null), unit: 'main' };
    return leg.coin && leg.coin === received?.coin ? { ...assetFor(null), unit: 'received' } : assetOf(leg);
  };

  const fields: TransactionFields = {
    ...blank,
    kind,
    main: assetOf(main),
    amount: textOf(main),
    total: textOf(cash ?? value),
    // A new price changes the stored total, but nothing changes the stored amount.
    typed: main ? ['amount'] : [],
    received: assetOf(received),
    receivedAmount: textOf(received),
    fee: fee ? feeAsset(fee) : blank.fee,
    feeAmount: textOf(fee),
    time: clockOf(Date.parse(date)).replace(/:00$/, ''),
    instant: date,
    account,
    toAccount,
    note,
  };
  return workOut(fields, 'price', locale);
}

export function hasCashLeg(kind: Kind): boolean {
  return kind === 'buy' || kind === 'sell';
}

/** A leg without its amount. */
export type Asset =
  { readonly coin: Coin; readonly symbol: string } | { readonly coin?: never; readonly symbol: string };

/** What a part of the form stands for, or null while no coin is chosen there or the kind has no such part. */
export function assetIn(fields: TransactionFields, part: 'main' | 'received' | 'fee'): Asset | null {
  const { unit, text, coin } = fields[part];
  if (part === 'received' && fields.kind !== 'swap') return null;
  if (unit === 'main' || unit === 'received') return assetIn(fields, unit);
  if (!asksForCoin(fields, part)) return { symbol: unit.slice('fiat:'.length) };
  return coin && coin.name.trim() === text.trim() ? { coin, symbol: coin.symbol } : null;
}

export function asksForCoin(fields: TransactionFields, part: 'main' | 'received' | 'fee'): boolean {
  return fields[part].unit === 'coin' || (part === 'main' && hasCashLeg(fields.kind));
}

/** A row with a leg in fiat is worth that leg, and needs neither a price nor a value. */
export function asksForWorth(fields: TransactionFields): boolean {
  return asksForCoin(fields, 'main') && (fields.kind !== 'swap' || asksForCoin(fields, 'received'));
}

/** Null while the date is incomplete. Moving to another day keeps the seconds that the form does not show. */
export function instantIn({ date, time, instant }: TransactionFields): string | null {
  const first = Date.parse(instant);
  const clock = clockOf(first);
  const isSameTime = time === clock || time === clock.slice(0, 5);
  if (isSameTime && date === localDate(first)) return instant;
  const typed = Date.parse(`${date}T${isSameTime ? clock : time || '12:00'}`);
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || Number.isNaN(typed)) return null;
  return new Date(typed + (isSameTime ? new Date(first).getMilliseconds() : 0)).toISOString();
}

/** HH:MM:SS in local time. */
function clockOf(time: number): string {
  return new Date(time).toTimeString().slice(0, 8);
}
