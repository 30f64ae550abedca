import type { Day, History } from '../history/history';
import { RunningBalances, balancesOf } from '../ledger/balances';
import { dayOf } from '../ledger/calendar';
import type { Entry } from '../ledger/transaction';
import type { TimelineDay } from '../returns/timeline';
import { inUnit, priceAt, type RecentPrices, type RecentUnit } from './recent-prices';

/** The portfolio's value against its cost. A null is a gap: nothing held had a price, or the cost is not all known. */
export interface ValueChart {
  readonly times: number[];
  readonly values: (number | null)[];
  readonly costs: (number | null)[];
  /** Coins left out of some point for want of a price. */
  readonly unpriced: string[];
  /** Coins that count at their last known price at some point. */
  readonly atLastPrice?: string[];
}

const RECENT_POINTS = 168;
const YOUNG_MS = 2 * 86_400_000;

/** Someone who has only listed what they hold, or has just begun, has no past of their own to draw. */
export function hasNoPast(entries: readonly Entry[], now: number): boolean {
  const isYoung = now - Date.parse(entries[0]?.transaction.date ?? '') < YOUNG_MS;
  return (
    isYoung ||
    entries.every(({ transaction: row }) => ['deposit', 'withdrawal'].includes(row.type) && !row.value && !row.import)
  );
}

/** A ledger in which today's amounts have been held from the first day on which all of them had a price. */
export function heldAllAlong(entries: readonly Entry[], history: History, today: Day): Entry[] {
  const held = [...balancesOf(entries)].filter(([, { amount }]) => amount.gt(0));
  const starts = held.flatMap(([coin]) => {
    const closes = history.closes.get(coin) ?? [];
    return closes.length > 1 ? (closes[0]?.[0] ?? []) : [];
  });
  const date = `${starts.sort().at(-1) ?? today}T00:00:00Z`;
  return held.map(([coin, { amount, symbol }], sequence) => ({
    id: coin,
    transaction: { date, sequence, type: 'deposit', in: { amount: amount.toFixed(), asset: symbol, coin } },
  }));
}

/**
 * A hole in a coin's prices is bridged with the last one known, or it would look like a crash. Not so for a coin with
 * no price today: the total leaves it out, and the line must end at the total.
 */
export function dailyValues(timeline: readonly TimelineDay[], days: number): ValueChart {
  const shown = timeline.slice(-1 - days);
  const unpricedToday = new Set(shown.at(-1)?.unpriced);
  const [leftOut, atLastPrice] = [new Set<string>(), new Set<string>()];
  const values = shown.map(({ value, unpriced, standIns }) => {
    const isGap = value === '0' && unpriced.length > 0;
    let sum = Number(value);
    for (const coin of unpriced) {
      const standIn = isGap || unpricedToday.has(coin) ? undefined : standIns?.get(coin);
      (standIn ? atLastPrice : leftOut).add(coin);
      sum += Number(standIn ?? 0);
    }
    return isGap ? null : sum;
  });
  return {
    times: shown.map(({ day }) => Date.parse(day)),
    values,
    costs: shown.map(costOf),
    unpriced: [...leftOut],
    atLastPrice: [...atLastPrice],
  };
}

export interface RecentWindow {
  readonly from: number;
  readonly to: number;
  readonly prices: ReadonlyMap<string, RecentPrices>;
  readonly unit: RecentUnit;
}

/** Within days, each point has the amounts of its own instant. Costs are kept by day. */
export function recentValues(
  entries: readonly Entry[],
  timeline: readonly TimelineDay[],
  { from, to, prices, unit }: RecentWindow,
): ValueChart {
  const balances = new RunningBalances();
  const unpriced = new Set<string>();
  const costByDay = new Map(timeline.map((day) => [day.day, costOf(day)]));
  const times = Array.from({ length: RECENT_POINTS + 1 }, (_, index) => from + ((to - from) * index) / RECENT_POINTS);
  const costs: (number | null)[] = [];
  let next = 0;

  const values = times.map((time) => {
    for (let entry = entries[next]; entry && Date.parse(entry.transaction.date) <= time; entry = entries[++next]) {
      balances.apply(entry);
    }
    costs.push(costByDay.get(dayOf(entries[next - 1]?.transaction.date ?? '')) ?? null);
    const held = [...balances.now()].filter(([, { amount }]) => amount.gt(0));
    const worths = held.flatMap(([coin, { amount }]) => {
      const price = priceAt(prices.get(coin), time);
      if (price === null) unpriced.add(coin);
      return price === null ? [] : amount.toNumber() * price;
    });
    return held.length && !worths.length
      ? null
      : inUnit(
          worths.reduce((sum, worth) => sum + worth, 0),
          unit,
          time,
        );
  });
  return { times, values, costs, unpriced: [...unpriced] };
}

function costOf({ cost, hasUnknownCost }: TimelineDay): number | null {
  return hasUnknownCost ? null : Number(cost);
}
