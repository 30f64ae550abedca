import { costBasis } from '@core/ledger/cost-basis';
import { disposalsCsv } from '@core/ledger/disposals-csv';
import { partsOf, type DisposalPart } from '@core/ledger/holding-periods';
import { METHODS, type Disposal, type Method, type Payment, type Realized } from '@core/ledger/results';
import { taxYears, type TaxYear } from '@core/ledger/tax-years';
import type { Workbook } from './workbook';

const PAGE_SIZE = 20;
const MOST_LOTS = 50;
const MOST_PRINTED_LINES = 2_000;

export interface YearChoice {
  /** MM-DD. */
  readonly firstDay: string;
  /** The latest year that has begun stands in for one that does not exist. */
  readonly label: string;
}

export type EventList = 'disposals' | 'incomeEvents' | 'feeEvents';

export interface YearSummary extends Omit<TaxYear, EventList | 'gaps'> {
  readonly counts: Readonly<Record<EventList, number>>;
}

export interface TaxReport {
  readonly currency: string;
  readonly method: Method;
  /** Newest first. */
  readonly years: readonly YearSummary[];
  readonly year: YearSummary;
}

type BareDisposal = Omit<Disposal, 'lots'>;

export interface EventPage {
  readonly currency: string;
  readonly index: number;
  /** The positions of its first and last event, counted from 1. */
  readonly first: number;
  readonly last: number;
  readonly count: number;
  readonly disposals: readonly (BareDisposal & { parts: readonly DisposalPart[]; partCount: number })[];
  readonly payments: readonly Payment[];
}

export interface PrintedLines {
  readonly currency: string;
  readonly lines: readonly (DisposalPart & { of: Pick<Disposal, 'date' | 'kind' | 'symbol' | 'valuation'> })[];
  readonly isCut: boolean;
}

/** A year may hold 100,000 disposals, so its lists leave the worker a page at a time. */
export class TaxQuestions {
  constructor(private readonly workbook: Workbook) {}

  /** Null if nothing was ever sold, earned or paid as a fee. */
  report(choice: YearChoice): TaxReport | null {
    const { currency, method } = this.workbook.terms;
    const year = this.year(choice);
    const years = this.years(choice.firstDay).map(summaryOf).reverse();
    return year ? { currency, method, years, year: summaryOf(year) } : null;
  }

  methods(choice: YearChoice): { method: Method; currency: string; label: string; realized: Realized }[] {
    const { currency } = this.workbook.terms;
    const label = this.year(choice)?.label ?? '';
    return METHODS.flatMap((method) => {
      const year = this.summariesUnder(method, choice.firstDay).find((each) => each.label === label);
      return year ? { method, currency, label, realized: year.realized } : [];
    });
  }

  page(choice: YearChoice, list: EventList, wanted: number): EventPage {
    const year = this.year(choice);
    const count = year?.[list].length ?? 0;
    const index = Math.max(0, Math.min(wanted, Math.ceil(count / PAGE_SIZE) - 1));
    const [start, last] = [index * PAGE_SIZE, Math.min(count, (index + 1) * PAGE_SIZE)];
    const disposals = year && list === 'disposals' ? year.disposals.slice(start, last) : [];
    return {
      currency: this.workbook.terms.currency,
      index,
      first: start + 1,
      last,
      count,
      disposals: disposals.map((disposal) => {
        const { lots, ...bare } = disposal;
        const parts = partsOf(disposal);
        return { ...bare, parts: parts.slice(0, MOST_LOTS), partCount: parts.length };
      }),
      payments: year && list !== 'disposals' ? year[list].slice(start, last) : [],
    };
  }

  printedLines(choice: YearChoice): PrintedLines {
    const disposals = this.year(choice)?.disposals ?? [];
    const lines = disposals.slice(0, MOST_PRINTED_LINES + 1).flatMap((disposal) => {
      const { date, kind, symbol, valuation } = disposal;
      return partsOf(disposal).map((part) => ({ ...part, of: { date, kind, symbol, valuation } }));
    });
    const { currency } = this.workbook.terms;
    return { currency, lines: lines.slice(0, MOST_PRINTED_LINES), isCut: lines.length > MOST_PRINTED_LINES };
  }

  /** A Blob crosses to the page without being copied. */
  csv(choice: YearChoice): Blob {
    return new Blob([disposalsCsv(this.year(choice)?.disposals ?? [], this.workbook.terms)]);
  }

  private year({ firstDay, label }: YearChoice): TaxYear | undefined {
    const years = this.years(firstDay);
    const begun = years.filter(({ from }) => from <= this.workbook.terms.today);
    return years.find((year) => year.label === label) ?? begun.at(-1) ?? years.at(-1);
  }

  private years(firstDay: string): TaxYear[] {
    return this.workbook.kept(`tax years ${firstDay}`, () =>
      taxYears(this.workbook.basis(), firstDay).filter(hasSomethingToReport),
    );
  }

  /** Only the totals of the other methods are kept: their lots would take four times the memory. */
  private summariesUnder(method: Method, firstDay: string): YearSummary[] {
    const { entries, terms, history } = this.workbook;
    return this.workbook.keptWithCosts(`tax years ${firstDay} ${method}`, () => {
      const basis =
        method === terms.method
          ? this.workbook.basis()
          : costBasis(entries, { currency: terms.currency, method, history });
      return taxYears(basis, firstDay).map(summaryOf);
    });
  }
}

function hasSomethingToReport({ disposals, incomeEvents, feeEvents, isIncomplete }: TaxYear): boolean {
  return isIncomplete || disposals.length + incomeEvents.length + feeEvents.length > 0;
}

function summaryOf({ disposals, incomeEvents, feeEvents, gaps, ...totals }: TaxYear): YearSummary {
  const counts = { disposals: disposals.length, incomeEvents: incomeEvents.length, feeEvents: feeEvents.length };
  return { ...totals, counts };
}
