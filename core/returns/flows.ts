import type { Day } from '../history/history';
import { dayOf } from '../ledger/calendar';
import type { PastPrices } from '../ledger/past-prices';
import { isCoin, moneyWorth, worthOf, type CoinLeg, type Worth } from '../ledger/row-worth';
import type { Transaction } from '../ledger/transaction';
import { Exact } from '../money/exact';

/** The money that one row moves across the edge of the portfolio, which is the coins alone. */
export interface Flow {
  readonly inflow: Exact;
  readonly outflow: Exact;
  /** False if a price or a rate was missing. */
  readonly isValued: boolean;
}

/** What coins with no price are taken to be worth. */
export type StandIn = (leg: CoinLeg) => Exact;

export function flowOf(transaction: Transaction, prices: PastPrices, standIn: StandIn): Flow {
  const { type, in: arriving, out: leaving, fee } = transaction;
  const day = dayOf(transaction.date);
  const leg = isCoin(leaving) ? leaving : isCoin(arriving) ? arriving : undefined;
  if (!leg) {
    const paidOut = type === 'income' && arriving ? worthOf(transaction, prices) : FREE;
    return { inflow: Exact.ZERO, outflow: paidOut.value, isValued: isValued(paidOut) };
  }

  const fiatFee = fee && !fee.coin ? moneyWorth(fee.amount, fee.asset, day, prices) : FREE;
  if (type === 'transfer' || type === 'income' || (isCoin(leaving) && isCoin(arriving))) {
    return { inflow: fiatFee.value, outflow: Exact.ZERO, isValued: isValued(fiatFee) };
  }

  const market = marketWorth(leg, day, prices);
  const written = worthOf(transaction, prices);
  const [best, second] = type === 'deposit' || type === 'withdrawal' ? [market, written] : [written, market];
  const value = isValued(best) ? best.value : isValued(second) ? second.value : standIn(leg);
  // A withdrawal's own value is as good as a price; a price in place of what was really paid is not.
  const isKnown = isValued(fiatFee) && (isValued(best) || (best === market && isValued(written)));

  if (leg === arriving) return { inflow: value.plus(fiatFee.value), outflow: Exact.ZERO, isValued: isKnown };
  if (type === 'withdrawal') return { inflow: fiatFee.value, outflow: value, isValued: isKnown };
  return { inflow: Exact.ZERO, outflow: value.minus(fiatFee.value), isValued: isKnown };
}

const FREE: Worth = { value: Exact.ZERO, valuation: 'stated' };

function isValued({ valuation }: Worth): boolean {
  return valuation !== 'unvalued';
}

function marketWorth({ amount, coin }: CoinLeg, day: Day, prices: PastPrices): Worth {
  const value = prices.coins(Exact.of(amount), coin, day);
  return { value: value ?? Exact.ZERO, valuation: value ? 'estimated' : 'unvalued' };
}
