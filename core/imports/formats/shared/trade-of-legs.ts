import type { Leg } from '../../../ledger/transaction';
import { Exact } from '../../../money/exact';
import type { Draft, Row, Sheet } from '../../format';
import { book, CASH, INTERNAL, movesCoins } from './booking';
import { legOf, type Value } from './columns';
import type { Change } from './grouping';
import { isNegative, isZero, minus, plus, portion, unsigned } from './signed';

/** Keeps the search for the trade that a fee belongs to short, whatever a file holds. */
const MOST_TRADES_SEARCHED = 50;
/** Up to this many changes, searching a list is quicker than making a map. */
const FEW = 8;

/** The sum of a group's changes to one asset. */
interface Total {
  readonly asset: string;
  rowCount: number;
  amount: string;
  value: Value | undefined;
}

/** Books the rows of one trade, however many there are. Whatever their pairing, each asset changes by its exact sum. */
export function bookTradeOfLegs(sheet: Sheet, changes: readonly Change[]): void {
  const [first] = changes;
  if (!first) return;
  const rows: Row[] = [];
  // The earliest, so that it does not matter which way the file is sorted.
  let { date } = first;
  for (const change of changes) {
    if (change.row !== rows.at(-1)) rows.push(change.row);
    if (change.date < date) date = change.date;
  }

  sheet.together(rows, () => {
    const totals = totalsOf(changes, false);
    const leaving = totals.filter(({ amount }) => isNegative(amount));
    const arriving = totals.filter(({ amount }) => !isNegative(amount));
    const drafts = tradesOf(date, leaving, arriving);
    const isSplitEvenly = drafts.length > 1 && !!drafts[0]?.in && !!drafts[0].out && !drafts[0].value;
    addFees(drafts, date, totalsOf(changes, true));

    const booked = drafts.filter(movesCoins);
    if (booked.length === 0) return sheet.skip(rows, drafts.length > 0 ? CASH : INTERNAL);
    // The first answers for all the rows, so that a large group is not walked again for each of its parts.
    booked.forEach((draft, index) => {
      if (index === 0) book(sheet, rows, draft, first.key);
      else book(sheet, first.row, draft, first.key && `${first.key} ${index}`);
    });
    if (isSplitEvenly) {
      const assets = totals.slice(0, 6).map(({ asset }) => asset);
      const message = `Several trades (${assets.join(', ')}) share this time, and the file does not say which paid for which.`;
      sheet.warn(first.row, `${message} Balances are exact, but check the costs.`);
    }
  });
}

/** By asset, without those that come to nothing. */
function totalsOf(changes: readonly Change[], ofFees: boolean): Total[] {
  const totals: Total[] = [];
  const byAsset = changes.length > FEW ? new Map<string, Total>() : undefined;
  for (const { asset, amount, value, isFee = false } of changes) {
    if (isFee !== ofFees) continue;
    const total = byAsset ? byAsset.get(asset) : totals.find((other) => other.asset === asset);
    if (total) {
      const isSameSide = isNegative(total.amount) === isNegative(amount);
      total.value =
        isSameSide && total.value && value ? { ...value, amount: plus(total.value.amount, value.amount) } : undefined;
      total.amount = plus(total.amount, amount);
      total.rowCount++;
    } else {
      const started = { asset, amount, value, rowCount: 1 };
      totals.push(started);
      byAsset?.set(asset, started);
    }
  }
  return sorted(totals.filter(({ amount }) => !isZero(amount)));
}

/** Most lists here have two items, for which `sort` takes long to start. */
function sorted(totals: Total[]): Total[] {
  const [first, second, third] = totals;
  if (third) return totals.sort((a, b) => (a.asset < b.asset ? -1 : 1));
  return first && second && second.asset < first.asset ? [second, first] : totals;
}

function tradesOf(date: string, leaving: readonly Total[], arriving: readonly Total[]): Draft[] {
  const trade = (out: Leg | undefined, into: Leg | undefined, value: Value | undefined): Draft => ({
    date,
    type: 'trade',
    in: into,
    out,
    value,
  });
  const leg = ({ amount, asset }: Total): Leg | undefined => legOf(amount, asset);
  const [given] = leaving;
  const [got] = arriving;

  if (given && got && leaving.length === 1 && arriving.length === 1)
    return [trade(leg(given), leg(got), given.value ?? got.value)];
  if (given && got && arriving.length === 1)
    return sharesOf(got, leaving).map(({ part, share, value }) => trade(leg(part), share, value));
  if (given && got && leaving.length === 1)
    return sharesOf(given, arriving).map(({ part, share, value }) => trade(share, leg(part), value));
  return [
    ...arriving.map((total) => trade(undefined, leg(total), total.value)),
    ...leaving.map((total) => trade(leg(total), undefined, total.value)),
  ];
}

/** Splits `whole` by the values of `parts`, or else by their number of rows. The last share takes what is left. */
function sharesOf(whole: Total, parts: readonly Total[]): { part: Total; share?: Leg; value?: Value }[] {
  const hasValues = parts.every(({ value }) => value);
  const weightOf = ({ value, rowCount }: Total): string => (hasValues && value ? value.amount : String(rowCount));
  const allWeights = Exact.sum(parts.map(weightOf)).toString();
  let left = unsigned(whole.amount);
  return parts.map((part, index) => {
    const amount = index === parts.length - 1 ? left : portion(unsigned(whole.amount), weightOf(part), allWeights);
    left = minus(left, amount);
    return { part, share: legOf(amount, whole.asset), value: hasValues ? part.value : undefined };
  });
}

/** A transaction has room for one fee. Another goes into the leg of its asset, or else becomes a row of its own. */
function addFees(drafts: Draft[], date: string, fees: readonly Total[]): void {
  const trades = drafts.slice(0, MOST_TRADES_SEARCHED);
  const tradeOf = (asset: string): Draft | undefined =>
    trades.find((trade) => trade.in?.asset === asset) ?? trades.find((trade) => trade.out?.asset === asset);
  // A fee in a third asset fits in no leg, so it gets the room first.
  const hasLeg = ({ asset }: Total): boolean => !!tradeOf(asset);
  const ordered = fees.every(hasLeg) ? fees : [...fees.filter((fee) => !hasLeg(fee)), ...fees.filter(hasLeg)];

  for (const { asset, amount } of ordered) {
    const own = tradeOf(asset);
    const trade = own ?? trades.find(({ fee }) => !fee);
    const fee = legOf(amount, asset);
    if (trade && !trade.fee && isNegative(amount)) trade.fee = fee;
    else if (own && takeIntoLeg(own, asset, amount)) continue;
    else drafts.push(isNegative(amount) ? { date, type: 'spend', fee } : { date, type: 'income', in: fee });
  }
}

function takeIntoLeg(trade: Draft, asset: string, change: string): boolean {
  const side = trade.in?.asset === asset ? 'in' : 'out';
  const amount = (side === 'in' ? plus : minus)(trade[side]?.amount ?? '0', change);
  if (isNegative(amount) || isZero(amount)) return false;
  trade[side] = { amount, asset };
  return true;
}
