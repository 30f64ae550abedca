import {
  dailyValues,
  hasNoPast,
  heldAllAlong,
  recentValues,
  type RecentWindow,
  type ValueChart,
} from '@core/charts/value-chart';
import { coinsOfIncompleteCost } from '@core/ledger/incomplete-cost';
import type { Costed, Gap, Method, Position } from '@core/ledger/results';
import type { Workbook } from './workbook';

/** More than a screen can use would only slow the answer down. */
const MOST_ROWS = 200;

export interface CoinCosts {
  readonly currency: string;
  readonly method: Method;
  readonly position: Position;
  readonly isIncomplete: boolean;
  readonly lotCount: number;
  readonly gaps: readonly Gap[];
  readonly gapCount: number;
}

export class PortfolioQuestions {
  constructor(private readonly workbook: Workbook) {}

  costs(): { currency: string; positions: (Costed & { coin: string; isIncomplete: boolean })[] } {
    const { currency, positions } = this.workbook.held();
    const incomplete = this.incomplete();
    return {
      currency,
      positions: positions.map(({ lots, accounts, ...rest }) => ({ ...rest, isIncomplete: incomplete.has(rest.coin) })),
    };
  }

  coin(id: string): CoinCosts | null {
    const { currency, method, positions, gaps: all } = this.workbook.held();
    const found = positions.find(({ coin }) => coin === id);
    if (!found) return null;
    // A swap's gap is filed under the coin that left, but the one that arrived lacks its cost.
    const bringsCoin = ({ kind, entryId }: Gap): boolean =>
      kind !== 'oversold' && this.workbook.transactionWithId(entryId)?.in?.coin === id;
    const gaps = all.filter((gap) => gap.coin === id || bringsCoin(gap));
    const position = { ...found, lots: found.lots.slice(0, MOST_ROWS) };
    return {
      currency,
      method,
      position,
      isIncomplete: this.incomplete().has(id),
      lotCount: found.lots.length,
      gaps: gaps.slice(0, MOST_ROWS),
      gapCount: gaps.length,
    };
  }

  /** `period` is a number of days, or a window within the last week. */
  chart(period: number | RecentWindow): ValueChart & { currency: string; isDaily: boolean; isHeldAllAlong: boolean } {
    const { workbook } = this;
    const { currency, today } = workbook.terms;
    const isHeldAllAlong = hasNoPast(workbook.entries, Date.parse(today));
    const entries = isHeldAllAlong ? heldAllAlong(workbook.entries, workbook.history, today) : workbook.entries;
    const isDaily = typeof period === 'number';
    if (!isHeldAllAlong) {
      const chart = isDaily
        ? dailyValues(workbook.timeline(), period)
        : recentValues(entries, workbook.timeline(), period);
      return { ...chart, currency, isDaily, isHeldAllAlong };
    }
    const always = entries.map(({ id, transaction }) => ({
      id,
      transaction: { ...transaction, date: '2009-01-03T00:00:00Z' },
    }));
    const chart = isDaily
      ? dailyValues(
          workbook.kept('held all along', () => workbook.timelineOf(entries)),
          period,
        )
      : recentValues(always, [], period);
    return { ...chart, currency, isDaily, isHeldAllAlong };
  }

  private incomplete(): Set<string> {
    const { workbook } = this;
    return workbook.kept('incomplete', () =>
      coinsOfIncompleteCost(workbook.held(), (id) => workbook.transactionWithId(id)),
    );
  }
}
