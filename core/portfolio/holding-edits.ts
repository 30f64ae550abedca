import type { Entry, Leg, Transaction } from '../ledger/transaction';
import { LIMITS } from '../limits';
import { Decimal, ZERO } from '../money/decimal';
import type { Book } from '../records/book';
import type { Edit } from '../records/record';
import { isSameData } from '../records/same-data';
import type { Coin } from './valuation';

/** How coins were come by. */
export interface Origin {
  /** The price of one coin, in fiat. Without it the coins are a deposit of unknown cost. */
  readonly paid: { readonly price: string; readonly currency: string } | null;
  /** An instant. Null means now for new coins, and unchanged for an edit. */
  readonly date: string | null;
  readonly account: string;
}

export interface HoldingInput extends Origin {
  readonly coin: Coin;
  readonly amount: string;
  /** Null follows the main currency. */
  readonly showIn: string | null;
}

export interface Moment {
  readonly now: number;
  readonly newId: () => string;
}

/** Writes a deposit, or a purchase if a price is given. */
export function addHolding(book: Book, input: HoldingInput, moment: Moment): Edit[] {
  const date = input.date ?? new Date(moment.now).toISOString();
  const data = acquisition({ date, sequence: nextSequence(book), type: 'deposit' }, input);
  return [{ kind: 'transaction', id: moment.newId(), data }, ...choices(book, input)];
}

/** The one deposit or purchase that makes up a holding, which the form may then edit in place. */
export function soleEntryOf(book: Book, coin: string): Entry | null {
  const [entry, ...others] = book.balances.get(coin)?.entries ?? [];
  if (!entry || others.length) return null;
  const { type, in: received, out, fee } = entry.transaction;
  const isPlain = (type === 'deposit' || type === 'trade') && received?.coin === coin && !out?.coin && !fee?.coin;
  return isPlain ? entry : null;
}

export function originOf({ in: received, out, date, account = '' }: Transaction): Origin {
  const price = out && received && new Decimal(out.amount).div(received.amount);
  return { paid: price?.isFinite() ? { price: price.toFixed(), currency: out?.asset ?? '' } : null, date, account };
}

/**
 * Makes the holding of `from` what `input` says. A sole transaction is edited; otherwise the history stays and a
 * correction is added. Another coin in `input` takes the history over, and joins what is held of it already.
 */
export function editHolding(book: Book, from: string, input: HoldingInput, moment: Moment): Edit[] {
  const isMoved = input.coin.id !== from;
  const edits = [...choices(book, input), ...(isMoved ? forget(book, from) : [])];

  const sole = soleEntryOf(book, from);
  if (sole) {
    const data = acquisition(sole.transaction, input);
    return isSameData(data, sole.transaction) ? edits : [{ kind: 'transaction', id: sole.id, data }, ...edits];
  }

  const { amount = ZERO, entries = [] } = book.balances.get(from) ?? {};
  for (const { id, transaction } of isMoved ? entries : []) {
    edits.push({ kind: 'transaction', id, data: repoint(transaction, from, input.coin) });
  }
  const difference = new Decimal(input.amount).minus(amount);
  if (!difference.isZero()) {
    // After every other entry even if the clock is behind them, or it would not give the amount asked for.
    const time = Math.max(moment.now, Date.parse(entries.at(-1)?.transaction.date ?? '') || 0);
    const leg = legOf(input.coin, difference.abs().toFixed());
    const base = { date: new Date(time).toISOString(), sequence: nextSequence(book), note: 'Correction' };
    const data: Transaction = difference.gt(0)
      ? { ...base, type: 'deposit', in: leg }
      : { ...base, type: 'withdrawal', out: leg };
    edits.push({ kind: 'transaction', id: moment.newId(), data });
  }
  return edits;
}

/** Deletes the coin's transactions and what was chosen for it. A row whose fee alone it paid loses only that fee. */
export function deleteHolding(book: Book, coin: string): Edit[] {
  const { deleted, losingFee } = removalOf(book, coin);
  return [
    ...deleted.map(({ id }): Edit => ({ kind: 'transaction', id, data: null })),
    ...losingFee.map(({ id, transaction: { fee: _fee, ...data } }): Edit => ({ kind: 'transaction', id, data })),
    ...forget(book, coin),
  ];
}

export interface Removal {
  readonly deleted: readonly Entry[];
  readonly losingFee: readonly Entry[];
  /** The tickers of other coins that the deleted rows move. */
  readonly alsoMoved: readonly string[];
}

/** What deleting a holding would touch. */
export function removalOf(book: Book, coin: string): Removal {
  const entries = book.balances.get(coin)?.entries ?? [];
  const onlyPaidFee = ({ transaction: { in: received, out } }: Entry): boolean =>
    (received ?? out) !== undefined && received?.coin !== coin && out?.coin !== coin;
  const deleted = entries.filter((entry) => !onlyPaidFee(entry));
  const moved = deleted.flatMap(({ transaction: { type, in: received, out, fee } }) =>
    type === 'transfer' ? [fee] : [received, out, fee],
  );
  const alsoMoved = new Set(moved.flatMap((leg) => (leg?.coin && leg.coin !== coin ? leg.asset : [])));
  return { deleted, losingFee: entries.filter(onlyPaidFee), alsoMoved: [...alsoMoved] };
}

/** Keeps the coin's name on the device, unless it is there already. */
export function nameEdits(book: Book, coin: Coin): Edit[] {
  const [symbol, name] = [coin.symbol.slice(0, LIMITS.nameLength), coin.name.slice(0, LIMITS.nameLength)];
  const named = book.coin.get(coin.id);
  const isKept = named?.symbol === symbol && named.name === name;
  return isKept ? [] : [{ kind: 'coin', id: coin.id, data: { ...named, symbol, name } }];
}

function legOf(coin: Coin, amount: string): Leg {
  return { amount, asset: coin.symbol.slice(0, LIMITS.nameLength), coin: coin.id };
}

export function nextSequence(book: Book): number {
  return book.lastSequence + 1;
}

function acquisition(base: Transaction, { coin, amount, paid, date, account }: HoldingInput): Transaction {
  const { out, account: _account, ...kept } = base;
  const transaction: Transaction = {
    ...kept,
    type: paid ? 'trade' : 'deposit',
    date: date ?? base.date,
    in: { ...base.in, ...legOf(coin, amount) },
    ...(account && { account: account.slice(0, LIMITS.nameLength) }),
  };
  if (!paid) return transaction;
  return { ...transaction, out: { ...out, amount: totalPaid(base, amount, paid.price), asset: paid.currency } };
}

/** A total such as 100 for 3 coins has no exact price, so while that price stands, the total is scaled instead. */
function totalPaid(before: Transaction, amount: string, price: string): string {
  const { in: received, out } = before;
  const exact = new Decimal(amount).times(price).toFixed();
  if (!received || !out || originOf(before).paid?.price !== price) return exact;
  if (new Decimal(amount).eq(received.amount)) return out.amount;
  const isRounded = !new Decimal(received.amount).times(price).eq(out.amount);
  return isRounded ? new Decimal(out.amount).times(amount).div(received.amount).toFixed() : exact;
}

function repoint(transaction: Transaction, from: string, to: Coin): Transaction {
  const moved = { ...transaction };
  for (const side of ['in', 'out', 'fee'] as const) {
    const leg = transaction[side];
    if (leg?.coin === from) moved[side] = { ...leg, ...legOf(to, leg.amount) };
  }
  return moved;
}

/** Only what differs is written, so that an untouched record can never win over a real edit from elsewhere. */
function choices(book: Book, { coin, showIn }: HoldingInput): Edit[] {
  const edits = nameEdits(book, coin);
  const { showIn: shownIn = null, ...others } = book.holding.get(coin.id) ?? {};
  if (shownIn !== showIn) edits.push({ kind: 'holding', id: coin.id, data: showIn ? { ...others, showIn } : others });
  return edits;
}

function forget(book: Book, id: string): Edit[] {
  const kinds = ['holding', 'coin', 'price'] as const;
  return kinds.filter((kind) => book[kind].has(id)).map((kind) => ({ kind, id, data: null }));
}
