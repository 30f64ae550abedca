import { Exact } from '../money/exact';
import { dayOf } from './calendar';
import type { Journal } from './journal';
import { resized, type Parcel } from './parcel';
import type { PastPrices } from './past-prices';
import { Pool, type Taken } from './pool';
import type { Method } from './results';
import { isCoin, moneyWorth, worthOf, type CoinLeg, type Worth } from './row-worth';
import type { Entry, Transaction } from './transaction';

/** Applies entries to the pools, one by one, by the rules in docs/ledger.md. */
export class Bookkeeper {
  readonly pools = new Map<string, Pool>();

  constructor(
    private readonly method: Method,
    private readonly prices: PastPrices,
    private readonly journal: Journal,
  ) {}

  apply(entry: Entry): void {
    const { type, in: arriving, out: leaving } = entry.transaction;
    const worth = worthOf(entry.transaction, this.prices);
    if (type === 'income' && arriving) this.journal.noteIncome(entry, arriving, worth);

    if (type === 'transfer') this.transfer(entry, worth);
    else if (isCoin(leaving) && isCoin(arriving)) this.swap(entry, leaving, arriving, worth);
    else if (isCoin(leaving)) this.giveUp(entry, leaving, worth);
    else if (isCoin(arriving)) this.acquire(entry, arriving, worth);
    else {
      if (type === 'income' && arriving) this.journal.noteWorth(entry, arriving, worth);
      if (isCoin(entry.transaction.fee) || !(arriving ?? leaving)) this.payFee(entry, null);
    }
  }

  cost(): Exact {
    return [...this.pools.values()].reduce((sum, { held }) => sum.plus(held.cost), Exact.ZERO);
  }

  /** A purchase, a deposit or income. */
  private acquire(entry: Entry, leg: CoinLeg, worth: Worth): void {
    this.journal.noteWorth(entry, leg, worth);
    // The fee is part of the lot's cost, but a fee in the same coin leaves only once the lot is there.
    const feeByValue = coinFeeWorth(entry.transaction, worth);
    const isFeePaidAfter = feeByValue !== null;
    const fee = feeByValue?.value ?? this.payFee(entry, null);
    this.add(entry, leg, newParcel(leg, worth.value.plus(fee), worth));
    // A deposit with no value is worth 0 by rule. Any other unvalued row has no worth to measure its fee by.
    const hasWorth = worth.valuation !== 'unvalued' || worth.gap?.kind === 'no-cost';
    if (isFeePaidAfter) this.payFee(entry, hasWorth ? feeByValue : null);
  }

  /** A sale, a spend or a withdrawal. One that is unvalued realizes nothing, like a withdrawal. */
  private giveUp(entry: Entry, leg: CoinLeg, worth: Worth): void {
    const { type } = entry.transaction;
    const taken = this.take(entry, leg);
    if (type === 'withdrawal') return this.payFeeAlone(entry, worth);
    this.journal.noteWorth(entry, leg, worth);
    const isValued = worth.valuation !== 'unvalued';
    const fee = this.payFee(entry, isValued ? coinFeeWorth(entry.transaction, worth) : null);
    if (isValued) this.journal.noteDisposal(entry, type === 'spend' ? 'spend' : 'sale', leg, taken, less(worth, fee));
  }

  private swap(entry: Entry, leaving: CoinLeg, arriving: CoinLeg, worth: Worth): void {
    this.journal.noteWorth(entry, leaving, worth);
    const taken = this.take(entry, leaving);
    if (worth.valuation === 'unvalued') return this.handCostOn(entry, leaving, arriving, taken);
    this.add(entry, arriving, newParcel(arriving, worth.value, worth));
    const fee = this.payFee(entry, coinFeeWorth(entry.transaction, worth));
    this.journal.noteDisposal(entry, 'swap', leaving, taken, less(worth, fee));
  }

  /** An unvalued swap shows no gain: the new coins cost what the old ones did, and the fee. */
  private handCostOn(entry: Entry, leaving: CoinLeg, arriving: CoinLeg, taken: Taken): void {
    const { cost } = taken.parcel;
    // A fee in the new coin is worth part of the new lot's cost, so it cannot also be added to it.
    const isFeePaidAfter = entry.transaction.fee?.coin === arriving.coin;
    const fee = isFeePaidAfter ? Exact.ZERO : this.payFee(entry, null);
    this.add(entry, arriving, resized(taken.parcel, Exact.of(arriving.amount), cost.plus(fee)));
    if (isFeePaidAfter) this.payFee(entry, null);
    this.journal.noteDisposal(entry, 'swap', leaving, taken, { value: cost, valuation: 'unvalued' });
  }

  private transfer(entry: Entry, worth: Worth): void {
    const { account, toAccount, in: arriving, out: leaving } = entry.transaction;
    const leg = leaving ?? arriving;
    if (isCoin(leg)) {
      const amount = Exact.of(leg.amount);
      this.poolOf(leg);
      this.journal.noteMove(leg.coin, account, 'out', amount);
      this.journal.noteMove(leg.coin, toAccount, 'in', amount);
    }
    if (isCoin(leg) || isCoin(entry.transaction.fee)) this.payFeeAlone(entry, worth);
  }

  /** On a transfer or a withdrawal, the row's worth serves only to value a fee in the same coin. */
  private payFeeAlone(entry: Entry, worth: Worth): void {
    const { fee } = entry.transaction;
    const feeByValue = coinFeeWorth(entry.transaction, worth);
    if (fee && feeByValue) this.journal.noteWorth(entry, fee, worth);
    this.payFee(entry, worth.valuation === 'unvalued' ? null : feeByValue);
  }

  /** Returns the fee's worth. Fee coins are a disposal of their own, for `byValue` or else at their cost. */
  private payFee(entry: Entry, byValue: Worth | null): Exact {
    const { fee, date, in: arriving, out: leaving } = entry.transaction;
    if (!fee || !/[1-9]/.test(fee.amount)) return Exact.ZERO;
    let worth: Worth;
    if (isCoin(fee)) {
      const taken = this.take(entry, fee);
      worth = byValue ?? { value: taken.parcel.cost, valuation: 'stated' };
      this.journal.noteDisposal(entry, 'fee', fee, taken, worth);
    } else {
      worth = moneyWorth(fee.amount, fee.asset, dayOf(date), this.prices);
      if (worth.gap) this.journal.noteGap(entry, [leaving, arriving].find(isCoin) ?? fee, worth.gap);
    }
    this.journal.noteFee(entry, fee, worth);
    return worth.value;
  }

  private add(entry: Entry, leg: CoinLeg, parcel: Parcel): void {
    this.poolOf(leg).add(entry, parcel);
    this.journal.noteMove(leg.coin, entry.transaction.account, 'in', parcel.amount);
  }

  private take(entry: Entry, leg: CoinLeg): Taken {
    const taken = this.poolOf(leg).take(Exact.of(leg.amount));
    const { parcel, shortfall } = taken;
    if (!shortfall.isZero()) this.journal.noteGap(entry, leg, { kind: 'oversold', shortfall: shortfall.toString() });
    this.journal.noteMove(leg.coin, entry.transaction.account, 'out', parcel.amount.minus(shortfall));
    return taken;
  }

  private poolOf({ coin, asset }: CoinLeg): Pool {
    let pool = this.pools.get(coin);
    if (!pool) this.pools.set(coin, (pool = new Pool(this.method)));
    pool.symbol = asset;
    return pool;
  }
}

/** A fee in the coin of one of the legs is worth the same per unit as that leg. Null for any other fee. */
function coinFeeWorth({ fee, in: arriving, out: leaving }: Transaction, { value, valuation }: Worth): Worth | null {
  if (!isCoin(fee)) return null;
  const leg = fee.coin === leaving?.coin ? leaving : fee.coin === arriving?.coin ? arriving : undefined;
  const amount = leg ? Exact.of(leg.amount) : Exact.ZERO;
  return amount.isZero() ? null : { value: value.scaled(Exact.of(fee.amount), amount), valuation };
}

function less({ value, valuation }: Worth, fee: Exact): Worth {
  return { value: value.minus(fee), valuation };
}

function newParcel(leg: CoinLeg, cost: Exact, { valuation }: Worth): Parcel {
  const amount = Exact.of(leg.amount);
  return {
    amount,
    cost,
    unknown: valuation === 'unvalued' ? amount : Exact.ZERO,
    estimated: valuation === 'estimated' ? amount : Exact.ZERO,
  };
}
