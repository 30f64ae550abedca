import { periodOf, type Period, type Preset } from '@core/insights/periods';
import { dayOf } from '@core/ledger/calendar';
import type { Gap, Position } from '@core/ledger/results';
import { periodReturns, type PeriodReturns } from '@core/returns/period-returns';
import type { Workbook } from './workbook';

/** More than a screen can use would only slow the answer down. */
const MOST_GAPS = 200;

export interface Returns extends Omit<PeriodReturns, 'unvaluedRows'> {
  readonly currency: string;
  readonly unvaluedCount: number;
  readonly firstUnvaluedRow: string | undefined;
  /** Rows that take more than was held. What they take counts as money out, with no money in for it. */
  readonly oversoldCount: number;
  readonly firstOversoldRow: string | undefined;
  /** The portfolio on each day, valued as the returns value it. */
  readonly values: readonly number[];
}

export class InsightsQuestions {
  constructor(private readonly workbook: Workbook) {}

  accounts(): Pick<Position, 'coin' | 'accounts'>[] {
    return this.workbook.held().positions.map(({ coin, accounts }) => ({ coin, accounts }));
  }

  gaps(): { gaps: Gap[]; count: number } {
    const { gaps } = this.workbook.held();
    return { gaps: gaps.slice(0, MOST_GAPS), count: gaps.length };
  }

  /** Null if the ledger has no day in the period. */
  returns(period: Preset | Period): Returns | null {
    const { currency, today } = this.workbook.terms;
    const timeline = this.workbook.timeline();
    const found = periodReturns(timeline, typeof period === 'string' ? periodOf(period, today) : period);
    if (!found) return null;
    const { unvaluedRows, ...returns } = found;
    const isInPeriod = (day: string): boolean => day >= found.from && day <= found.to;
    const oversold = this.workbook
      .held()
      .gaps.filter(({ kind, date }) => kind === 'oversold' && isInPeriod(dayOf(date)));
    const values = timeline
      .filter(({ day }) => isInPeriod(day))
      .map(({ value, standInValue }) => Number(value) + Number(standInValue));
    return {
      ...returns,
      currency,
      values,
      unvaluedCount: unvaluedRows.length,
      firstUnvaluedRow: unvaluedRows[0],
      oversoldCount: oversold.length,
      firstOversoldRow: oversold[0]?.entryId,
    };
  }
}
