import type { History } from '../history/history';
import { addDays, dayOf } from '../ledger/calendar';
import { PastPrices } from '../ledger/past-prices';
import type { Entry } from '../ledger/transaction';
import { ZERO, type Decimal } from '../money/decimal';
import { Exact } from '../money/exact';

export interface PriceLine {
  readonly times: readonly number[];
  readonly values: readonly (number | null)[];
  readonly isDaily: boolean;
}

export interface Marker {
  readonly index: number;
  readonly isIn: boolean;
  readonly amount: Decimal;
}

/** The last `days` that there are closes for, each converted at its own day's rate. */
export function dailyPrices(history: History, coin: string, currency: string, days: number): PriceLine {
  const closes = history.closes.get(coin) ?? [];
  const prices = new PastPrices(history, currency);
  const [first, last] = [closes[0]?.[0], closes.at(-1)?.[0]];
  const shown: string[] = [];
  for (let day = last; day && first && day >= first && shown.length <= days; day = addDays(day, -1)) shown.push(day);
  shown.reverse();
  return {
    times: shown.map(Date.parse),
    values: shown.map((day) => prices.coins(Exact.ONE, coin, day)?.toNumber() ?? null),
    isDaily: true,
  };
}

/** The coin's trades on a line, those of one point and direction added up. `entries` are in ledger order. */
export function markersOf(entries: readonly Entry[], coin: string, { times, values, isDaily }: PriceLine): Marker[] {
  const markers = new Map<string, Marker>();
  let index = 0;
  for (const { transaction } of entries) {
    if (transaction.type !== 'trade') continue;
    const time = Date.parse(isDaily ? dayOf(transaction.date) : transaction.date);
    if (time < (times[0] ?? Infinity)) continue;
    while ((times[index + 1] ?? Infinity) <= time) index++;
    const isIn = transaction.in?.coin === coin;
    const leg = isIn ? transaction.in : transaction.out;
    if (leg?.coin !== coin || values[index] == null || time - (times[index] ?? 0) >= 86_400_000) continue;
    const key = `${index} ${isIn}`;
    markers.set(key, { index, isIn, amount: (markers.get(key)?.amount ?? ZERO).plus(leg.amount) });
  }
  return [...markers.values()];
}
