import type { Day, History } from '../history/history';
import { Bookkeeper } from '../ledger/bookkeeper';
import { addDays, dayOf } from '../ledger/calendar';
import { Journal } from '../ledger/journal';
import { PastPrices } from '../ledger/past-prices';
import type { Method } from '../ledger/results';
import { isCoin, worthOf } from '../ledger/row-worth';
import type { Entry, Transaction } from '../ledger/transaction';
import { Exact } from '../money/exact';
import { flowOf } from './flows';

/** The portfolio at the end of a UTC day. Money is in decimal strings; a chart takes `Number()` of them. */
export interface TimelineDay {
  readonly day: Day;
  /** Of the coins that had a price. */
  readonly value: string;
  /** Ids of the coins held that had no price, and are missing from `value`. */
  readonly unpriced: readonly string[];
  /** Those coins at the last price known, from the market or the user's own rows. */
  readonly standInValue: string;
  /** The same by coin, where it is more than nothing. */
  readonly standIns?: ReadonlyMap<string, string>;
  /** Of all coins held. */
  readonly cost: string;
  /** Whether `cost` leaves out coins whose cost nobody knows. */
  readonly hasUnknownCost: boolean;
  readonly inflow: string;
  readonly outflow: string;
  /** Ids of this day's entries whose flow lacked a price or a rate. */
  readonly unvaluedRows: readonly string[];
  /** The price of one bitcoin, for the benchmark. */
  readonly bitcoin: string | null;
}

export interface TimelineOptions {
  /** Bears only on `cost`. */
  readonly method: Method;
  readonly currency: string;
  readonly history: History;
  /** The last day, which is usually today. */
  readonly until: Day;
}

/** Every day from that of the first entry to `until`. `entries` are in ledger order. */
export function timeline(entries: readonly Entry[], options: TimelineOptions): TimelineDay[] {
  const portfolio = new DailyPortfolio(options);
  const days: TimelineDay[] = [];
  if (!entries[0]) return days;
  let next = 0;
  for (let day = dayOf(entries[0].transaction.date); day <= options.until; day = addDays(day, 1)) {
    const first = next;
    while (entries[next]?.transaction.date.startsWith(day)) next++;
    days.push(portfolio.live(day, entries.slice(first, next)));
  }
  return days;
}

class DailyPortfolio {
  private readonly prices: PastPrices;
  private readonly bookkeeper: Bookkeeper;
  /** By coin: some amount, and what it was last known to be worth. */
  private readonly lastKnown = new Map<string, { amount: Exact; value: Exact }>();
  /** By coin: what was held last night with no price ever known, and so counted as nothing. */
  private readonly neverValued = new Map<string, Exact>();

  constructor({ method, currency, history }: TimelineOptions) {
    this.prices = new PastPrices(history, currency);
    this.bookkeeper = new Bookkeeper(method, this.prices, new Journal(false));
  }

  /** Applies a day's entries, and values what is held at its end. Days must come in order. */
  live(day: Day, entries: readonly Entry[]): TimelineDay {
    let [inflow, outflow] = [Exact.ZERO, Exact.ZERO];
    const unvaluedRows: string[] = [];
    for (const entry of entries) {
      this.bookkeeper.apply(entry);
      this.learnPrices(entry);
      const flow = flowOf(entry.transaction, this.prices, (leg) => this.standIn(leg.coin, Exact.of(leg.amount)));
      inflow = inflow.plus(flow.inflow);
      outflow = outflow.plus(flow.outflow);
      if (!flow.isValued) unvaluedRows.push(entry.id);
    }
    const holdings = this.valueHoldings(day);
    return {
      day,
      ...holdings,
      cost: this.bookkeeper.cost().toString(),
      inflow: inflow.plus(this.newlyValued()).toString(),
      outflow: outflow.toString(),
      unvaluedRows,
      bitcoin: this.prices.coins(Exact.ONE, 'bitcoin', day)?.toString() ?? null,
    };
  }

  private valueHoldings(
    day: Day,
  ): Pick<TimelineDay, 'value' | 'unpriced' | 'standInValue' | 'standIns' | 'hasUnknownCost'> {
    let total = Exact.ZERO;
    let hasUnknownCost = false;
    const unpriced: string[] = [];
    const standIns = new Map<string, string>();
    for (const [coin, { held }] of this.bookkeeper.pools) {
      const { amount } = held;
      if (amount.isZero()) continue;
      hasUnknownCost ||= !held.unknown.isZero();
      const value = this.prices.coins(amount, coin, day);
      if (value) {
        total = total.plus(value);
        this.lastKnown.set(coin, { amount, value });
      } else {
        const standIn = this.standIn(coin, amount);
        if (!standIn.isZero()) standIns.set(coin, standIn.toString());
        unpriced.push(coin);
      }
    }
    const standInValue = Exact.sum([...standIns.values()]).toString();
    return { value: total.toString(), unpriced, standInValue, ...(standIns.size > 0 && { standIns }), hasUnknownCost };
  }

  /** Coins that counted as nothing enter the portfolio with their first price. Otherwise it would all be profit. */
  private newlyValued(): Exact {
    let entering = Exact.ZERO;
    for (const [coin, amount] of this.neverValued) entering = entering.plus(this.standIn(coin, amount));
    this.neverValued.clear();
    for (const [coin, { held }] of this.bookkeeper.pools) {
      if (!this.lastKnown.has(coin)) this.neverValued.set(coin, held.amount);
    }
    return entering;
  }

  private learnPrices({ transaction }: Entry): void {
    const { value, valuation } = worthOf(transaction, this.prices);
    if (valuation === 'unvalued') return this.handWorthOn(transaction);
    for (const leg of [transaction.in, transaction.out].filter(isCoin)) {
      const amount = Exact.of(leg.amount);
      if (!amount.isZero()) this.lastKnown.set(leg.coin, { amount, value });
    }
  }

  /** A swap with no price is no loss: coins that were never valued stand in at the worth of those given for them. */
  private handWorthOn({ in: arriving, out: leaving }: Transaction): void {
    if (!isCoin(arriving) || !isCoin(leaving) || this.lastKnown.has(arriving.coin)) return;
    const [amount, value] = [Exact.of(arriving.amount), this.standIn(leaving.coin, Exact.of(leaving.amount))];
    if (!amount.isZero() && !value.isZero()) this.lastKnown.set(arriving.coin, { amount, value });
  }

  private standIn(coin: string, amount: Exact): Exact {
    const known = this.lastKnown.get(coin);
    return known ? known.value.scaled(amount, known.amount) : Exact.ZERO;
  }
}
