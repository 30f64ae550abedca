import type { Day } from '../history/history';
import { Exact } from '../money/exact';
import { addDays } from './calendar';
import { partsOf, type Term } from './holding-periods';
import type { CostBasis, Disposal, Gap, Payment, Realized } from './results';

export interface TaxYear {
  /** "2024", or "2024/25" for one that does not start on 1 January. */
  readonly label: string;
  readonly from: Day;
  /** Its last day. */
  readonly to: Day;
  readonly realized: Realized;
  readonly byTerm: Readonly<Record<Term, Realized>>;
  readonly income: string;
  readonly fees: string;
  readonly disposals: readonly Disposal[];
  readonly incomeEvents: readonly Payment[];
  readonly feeEvents: readonly Payment[];
  /** Those of this year's entries. An earlier gap shows here as a disposal's `unknownCostAmount`. */
  readonly gaps: readonly Gap[];
  /** Something is unvalued, or was disposed of at an unknown cost. */
  readonly isIncomplete: boolean;
  readonly hasEstimates: boolean;
}

/** The tax years in which something happened, oldest first. `firstDay` is MM-DD, and days are UTC days. */
export function taxYears(basis: CostBasis, firstDay = '01-01'): TaxYear[] {
  if (!isTaxYearStart(firstDay)) throw new RangeError(`A tax year cannot start on "${firstDay}". Give a day as MM-DD.`);
  const disposals = byYear(basis.disposals, firstDay);
  const incomeEvents = byYear(basis.incomeEvents, firstDay);
  const feeEvents = byYear(basis.feeEvents, firstDay);
  const gaps = byYear(basis.gaps, firstDay);
  const years = new Set([disposals, incomeEvents, feeEvents, gaps].flatMap((events) => [...events.keys()]));
  return [...years]
    .sort((a, b) => a - b)
    .map((year) =>
      taxYear(year, firstDay, {
        disposals: disposals.get(year) ?? [],
        incomeEvents: incomeEvents.get(year) ?? [],
        feeEvents: feeEvents.get(year) ?? [],
        gaps: gaps.get(year) ?? [],
      }),
    );
}

/** Whether every year has this MM-DD. */
export function isTaxYearStart(monthAndDay: string): boolean {
  const day = `2001-${monthAndDay}`;
  return /^\d\d-\d\d$/.test(monthAndDay) && !Number.isNaN(Date.parse(day)) && addDays(day, 0) === day;
}

function byYear<Event extends { date: string }>(events: readonly Event[], firstDay: string): Map<number, Event[]> {
  const years = new Map<number, Event[]>();
  for (const event of events) {
    const year = Number(event.date.slice(0, 4)) - (event.date.slice(5, 10) < firstDay ? 1 : 0);
    const ofYear = years.get(year) ?? [];
    ofYear.push(event);
    years.set(year, ofYear);
  }
  return years;
}

type Events = Pick<TaxYear, 'disposals' | 'incomeEvents' | 'feeEvents' | 'gaps'>;

function taxYear(year: number, firstDay: string, events: Events): TaxYear {
  const { disposals, incomeEvents, feeEvents, gaps } = events;
  const startOf = (number: number): Day => `${String(number).padStart(4, '0')}-${firstDay}`;
  const parts = disposals.flatMap(partsOf);
  const ofTerm = (term: Term): Realized => totalOf(parts.filter((part) => part.term === term));
  return {
    label: firstDay === '01-01' ? String(year) : `${year}/${String(year + 1).slice(-2)}`,
    from: startOf(year),
    to: addDays(startOf(year + 1), -1),
    realized: totalOf(disposals),
    byTerm: { short: ofTerm('short'), long: ofTerm('long'), undated: ofTerm('undated') },
    income: Exact.sum(incomeEvents.map(({ value }) => value)).toString(),
    fees: Exact.sum(feeEvents.map(({ value }) => value)).toString(),
    ...events,
    isIncomplete:
      gaps.some(({ kind }) => kind === 'no-price' || kind === 'no-rate') ||
      disposals.some(({ unknownCostAmount }) => unknownCostAmount !== '0'),
    hasEstimates:
      [...disposals, ...incomeEvents].some(({ valuation }) => valuation === 'estimated') ||
      disposals.some(({ estimatedCostAmount }) => estimatedCostAmount !== '0'),
  };
}

function totalOf(items: readonly Realized[]): Realized {
  const sum = (key: keyof Realized): string => Exact.sum(items.map((item) => item[key])).toString();
  return { proceeds: sum('proceeds'), cost: sum('cost'), gain: sum('gain'), uncertainGain: sum('uncertainGain') };
}
