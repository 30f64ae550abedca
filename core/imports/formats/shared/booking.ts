import type { Leg } from '../../../ledger/transaction';
import { TRADED_FIAT } from '../../assets';
import type { Draft, Row, Sheet } from '../../format';
import { legOf } from './columns';
import { isNegative, minus, plus, portion } from './signed';

export const CASH = 'cash';
export const INTERNAL = 'a move within the service';
export const NOTHING = 'an amount of 0';

type Rows = Row | readonly Row[];

function isCoin(leg: Leg | undefined): boolean {
  return !!leg && (!!leg.coin || !TRADED_FIAT.has(leg.asset));
}

export function movesCoins(draft: Draft): boolean {
  return isCoin(draft.in) || isCoin(draft.out) || isCoin(draft.fee);
}

/**
 * Books a draft whose legs may have turned out empty. One that moves no coin is skipped, a fee alone is a spend, and
 * half a trade is kept as a deposit or a withdrawal, with a warning.
 */
export function book(sheet: Sheet, rows: Rows, draft: Draft, key?: string): void {
  const leg = draft.in ?? draft.out;
  if (!movesCoins(draft)) return sheet.skip(rows, leg || draft.fee ? CASH : NOTHING);
  if (!leg) return sheet.book(rows, { ...draft, type: 'spend', toAccount: undefined, value: undefined }, key);
  if (draft.type !== 'trade' || (draft.in && draft.out)) return sheet.book(rows, draft, key);

  const type = draft.in ? 'deposit' : 'withdrawal';
  sheet.book(rows, { ...draft, type }, key);
  const row = 'line' in rows ? rows : rows[0];
  if (row) sheet.warn(row, `The other side of this trade of ${leg.asset} was not found, so it is kept as a ${type}.`);
}

/** The types of a row that adds coins, and of one that removes them. */
const BY_SIGN = {
  move: ['deposit', 'withdrawal'],
  result: ['income', 'spend'],
  grant: ['income', 'withdrawal'],
  payment: ['deposit', 'spend'],
  trade: ['trade', 'trade'],
} as const;

export type Nature = keyof typeof BY_SIGN;

/** A draft with one leg, on the side that the sign of `amount` gives. */
export function bySign(nature: Nature, date: string, amount: string, asset: string, note?: string): Draft {
  const leg = legOf(amount, asset);
  const [adding, removing] = BY_SIGN[nature];
  return isNegative(amount) ? { date, type: removing, out: leg, note } : { date, type: adding, in: leg, note };
}

/**
 * For a fee that a service has already counted in its amounts. The ledger pays fees on top, so the legs are restated
 * without it, and no balance changes. A fee that cannot be inside them is left out.
 */
export function withFeeInside(draft: Draft, fee: Leg | undefined): Draft {
  const { in: arriving, out: leaving, value } = draft;
  if (!fee) return draft;
  if (leaving?.asset === fee.asset) {
    const amount = minus(leaving.amount, fee.amount);
    if (isNegative(amount)) return draft;
    const rest = value && { ...value, amount: portion(value.amount, amount, leaving.amount) };
    return { ...draft, out: legOf(amount, leaving.asset), fee, value: rest };
  }
  if (draft.type !== 'trade' || arriving?.asset !== fee.asset) return draft;
  return { ...draft, in: { amount: plus(arriving.amount, fee.amount), asset: fee.asset }, fee };
}

/** For shares and the like, in a file that mixes them with coins. */
export function leaveOut(sheet: Sheet, row: Row, name: string): void {
  sheet.skip(row, 'not a coin');
  sheet.warn(row, `${name} is not a coin, so it is left out.`);
}
