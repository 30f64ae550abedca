import { Exact } from '../money/exact';
import { costed, type Parcel } from './parcel';
import type { Taken } from './pool';
import type { CostBasis, Disposal, Gap, GapCause, Lot, Payment, Realized } from './results';
import type { CoinLeg, Worth } from './row-worth';
import type { Entry, Leg } from './transaction';

export function lotOf(entry: Entry | null, parcel: Parcel): Lot {
  return { entryId: entry?.id ?? null, date: entry?.transaction.date ?? null, ...costed(parcel) };
}

function realizedOf(proceeds: Exact, cost: Exact, uncertainGain: Exact): Realized {
  return {
    proceeds: proceeds.toString(),
    cost: cost.toString(),
    gain: proceeds.minus(cost).toString(),
    uncertainGain: uncertainGain.toString(),
  };
}

/** Writes down what the bookkeeper finds. It always keeps totals and gaps; see `CostBasisOptions.detail`. */
export class Journal {
  private proceeds = Exact.ZERO;
  private cost = Exact.ZERO;
  private uncertainGain = Exact.ZERO;
  private income = Exact.ZERO;
  private fees = Exact.ZERO;
  private readonly disposals: Disposal[] = [];
  private readonly incomeEvents: Payment[] = [];
  private readonly feeEvents: Payment[] = [];
  private readonly gaps: Gap[] = [];
  private readonly estimatedRows: string[] = [];
  private readonly unvaluedRows: string[] = [];
  private readonly accountsByCoin = new Map<string, Map<string, Exact>>();

  constructor(private readonly detail: boolean | 'held') {}

  noteDisposal(entry: Entry, kind: Disposal['kind'], leg: CoinLeg, taken: Taken, proceeds: Worth): void {
    const { amount, cost, unknown } = taken.parcel;
    const showsNoGain = unknown.isZero() || proceeds.value.compare(cost) === 0;
    const uncertainGain = showsNoGain ? Exact.ZERO : proceeds.value.scaled(unknown, amount);
    this.proceeds = this.proceeds.plus(proceeds.value);
    this.cost = this.cost.plus(cost);
    this.uncertainGain = this.uncertainGain.plus(uncertainGain);
    if (this.detail !== true) return;
    this.disposals.push({
      entryId: entry.id,
      date: entry.transaction.date,
      kind,
      account: entry.transaction.account ?? '',
      coin: leg.coin,
      symbol: leg.asset,
      valuation: proceeds.valuation,
      lots: taken.parts.map((part) => lotOf(part.entry, part.parcel)),
      shortfall: taken.shortfall.toString(),
      ...costed(taken.parcel),
      ...realizedOf(proceeds.value, cost, uncertainGain),
    });
  }

  noteIncome(entry: Entry, leg: Leg, worth: Worth): void {
    this.income = this.income.plus(worth.value);
    if (this.detail === true) this.incomeEvents.push(paymentOf(entry, leg, worth));
  }

  noteFee(entry: Entry, leg: Leg, worth: Worth): void {
    this.fees = this.fees.plus(worth.value);
    if (this.detail === true) this.feeEvents.push(paymentOf(entry, leg, worth));
  }

  /** Notes a worth that is estimated or missing. `leg` is what it bears on. */
  noteWorth(entry: Entry, leg: Leg, { valuation, gap }: Worth): void {
    if (valuation === 'estimated') this.estimatedRows.push(entry.id);
    if (gap) this.noteGap(entry, leg, gap);
  }

  noteGap({ id, transaction }: Entry, leg: Leg, cause: GapCause): void {
    const last = this.gaps.at(-1);
    // A price and a fee in the same currency lack the same rate.
    if (cause.kind === 'no-rate' && last?.kind === 'no-rate' && last.entryId === id) return;
    this.gaps.push({ entryId: id, date: transaction.date, coin: leg.coin ?? null, symbol: leg.asset, ...cause });
    const isUnvalued = cause.kind === 'no-price' || cause.kind === 'no-rate';
    if (isUnvalued && this.unvaluedRows.at(-1) !== id) this.unvaluedRows.push(id);
  }

  noteMove(coin: string, account: string | undefined, direction: 'in' | 'out', amount: Exact): void {
    if (!this.detail) return;
    const accounts = this.accountsByCoin.get(coin) ?? new Map<string, Exact>();
    const before = accounts.get(account ?? '') ?? Exact.ZERO;
    accounts.set(account ?? '', direction === 'in' ? before.plus(amount) : before.minus(amount));
    this.accountsByCoin.set(coin, accounts);
  }

  accountsOf(coin: string): { account: string; amount: string }[] {
    return [...(this.accountsByCoin.get(coin) ?? [])]
      .filter(([, amount]) => !amount.isZero())
      .map(([account, amount]) => ({ account, amount: amount.toString() }));
  }

  summary(): Omit<CostBasis, 'method' | 'currency' | 'positions' | 'cost'> {
    const { disposals, incomeEvents, feeEvents, gaps, estimatedRows, unvaluedRows } = this;
    return {
      realized: realizedOf(this.proceeds, this.cost, this.uncertainGain),
      income: this.income.toString(),
      fees: this.fees.toString(),
      disposals,
      incomeEvents,
      feeEvents,
      gaps,
      estimatedRows,
      unvaluedRows,
    };
  }
}

function paymentOf({ id, transaction }: Entry, leg: Leg, { value, valuation }: Worth): Payment {
  return {
    entryId: id,
    date: transaction.date,
    coin: leg.coin ?? null,
    symbol: leg.asset,
    amount: leg.amount,
    value: value.toString(),
    valuation,
  };
}
