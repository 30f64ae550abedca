import { addDays } from '../ledger/calendar';
import type { Day, History, Series } from './history';

/** The figures that the total is worked out from, so that a chart ends where the total stands. */
export interface Latest {
  readonly today: Day;
  /** In US dollars. A price that the user set holds `since` the day they set it. */
  readonly prices: readonly { readonly coin: string; readonly usd: string; readonly since?: Day }[];
  readonly rates: readonly (readonly [currency: string, rate: string])[];
}

export function withLatest(history: History, { today, prices, rates }: Latest): History {
  const ending = (series: Series | undefined, figure: string, since = today): Series => {
    const first = since < today ? since : today;
    const points = (series ?? []).filter(([day]) => day < first);
    for (let day = first; day <= today; day = addDays(day, 1)) points.push([day, figure]);
    return points;
  };
  return {
    closes: new Map([
      ...history.closes,
      ...prices.map(({ coin, usd, since }) => [coin, ending(history.closes.get(coin), usd, since)] as const),
    ]),
    rates: new Map([
      ...history.rates,
      ...rates.map(([code, rate]) => [code, ending(history.rates.get(code), rate)] as const),
    ]),
  };
}
