import type { Day } from '../history/history';
import { Exact } from '../money/exact';
import type { TimelineDay } from './timeline';
import { perYear, twr } from './twr';
import { xirr, type CashFlow } from './xirr';

/** How some money did. Sums are decimal strings; rates are fractions, and null where they are undefined. */
export interface Outcome {
  /** At the close of the day before the period. */
  readonly openingValue: string;
  readonly closingValue: string;
  readonly moneyIn: string;
  readonly moneyOut: string;
  /** Closing value and money out, less opening value and money in. */
  readonly profit: string;
  /** Cumulative. */
  readonly twr: number | null;
  readonly twrPerYear: number | null;
  /** Yearly. */
  readonly xirr: number | null;
}

export interface PeriodReturns extends Outcome {
  /** The period asked for, cut to the days that the timeline has. Both days are part of it. */
  readonly from: Day;
  readonly to: Day;
  readonly days: number;
  /** Whether either list below has anything in it. */
  readonly isIncomplete: boolean;
  /** Ids of the coins that lacked a price on some day. They count at the last price known, or else not at all. */
  readonly unpricedCoins: readonly string[];
  /** Ids of the entries whose flow lacked a price or a rate. */
  readonly unvaluedRows: readonly string[];
  /** The same money in Bitcoin instead. Null if a price of Bitcoin that it needs is missing. */
  readonly bitcoin: Benchmark | null;
}

export interface Benchmark extends Outcome {
  /** Its value on each day of the period, for a chart. Null on a day with no price. */
  readonly values: readonly (number | null)[];
}

interface Step {
  readonly day: Day;
  readonly inflow: Exact;
  readonly outflow: Exact;
  readonly value: Exact;
}

/** How the portfolio did from the start of `from` to the end of `to`. Null if the timeline has none of those days. */
export function periodReturns(
  timeline: readonly TimelineDay[],
  { from, to }: { readonly from?: Day; readonly to?: Day } = {},
): PeriodReturns | null {
  const days = timeline.filter(({ day }) => (!from || day >= from) && (!to || day <= to));
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return null;
  const eve = timeline[timeline.indexOf(first) - 1];
  const valued = eve ? [eve, ...days] : days;
  const unpricedCoins = [...new Set(valued.flatMap(({ unpriced }) => unpriced))];
  const unvaluedRows = days.flatMap((day) => day.unvaluedRows);
  // Stand-ins may patch a hole, but with no market price at all there is no return to speak of.
  const hasNoPrices = unpricedCoins.length > 0 && valued.every(({ value }) => value === '0');
  return {
    from: first.day,
    to: last.day,
    days: days.length,
    ...outcomeOf(eve && stepOf(eve), days.map(stepOf)),
    ...(hasNoPrices && { twr: null, twrPerYear: null, xirr: null }),
    isIncomplete: unpricedCoins.length + unvaluedRows.length > 0,
    unpricedCoins,
    unvaluedRows,
    bitcoin: inBitcoin(eve, days),
  };
}

function stepOf({ day, inflow, outflow, value, standInValue }: TimelineDay): Step {
  return { day, inflow: Exact.of(inflow), outflow: Exact.of(outflow), value: Exact.sum([value, standInValue]) };
}

function outcomeOf(eve: Step | undefined, steps: readonly Step[]): Outcome {
  const last = steps.at(-1);
  const opening = eve?.value ?? Exact.ZERO;
  const closing = last?.value ?? Exact.ZERO;
  const moneyIn = steps.reduce((sum, { inflow }) => sum.plus(inflow), Exact.ZERO);
  const moneyOut = steps.reduce((sum, { outflow }) => sum.plus(outflow), Exact.ZERO);

  const days = steps.map(({ day, inflow, outflow, value }) => ({
    day,
    inflow: inflow.toNumber(),
    outflow: outflow.toNumber(),
    value: value.toNumber(),
  }));
  const flows = days
    .flatMap(({ day, inflow, outflow }): CashFlow[] => [
      [day, -inflow],
      [day, outflow],
    ])
    .concat(eve ? [[eve.day, -opening.toNumber()]] : [])
    .filter(([, amount]) => amount !== 0)
    .concat(last ? [[last.day, closing.toNumber()]] : []);
  const cumulative = twr(opening.toNumber(), days);

  return {
    openingValue: opening.toString(),
    closingValue: closing.toString(),
    moneyIn: moneyIn.toString(),
    moneyOut: moneyOut.toString(),
    profit: closing.plus(moneyOut).minus(opening).minus(moneyIn).toString(),
    twr: Number.isFinite(cumulative) ? cumulative : null,
    twrPerYear: perYear(cumulative, days.length),
    xirr: xirr(flows),
  };
}

/** The opening value and each inflow buy bitcoin at that day's close. Each outflow sells some, while there is any. */
function inBitcoin(eve: TimelineDay | undefined, days: readonly TimelineDay[]): Benchmark | null {
  const opening = eve && stepOf(eve);
  let held = Exact.ZERO;
  if (opening && !opening.value.isZero()) {
    if (!eve.bitcoin) return null;
    held = opening.value.scaled(Exact.ONE, Exact.of(eve.bitcoin));
  }

  const steps: Step[] = [];
  const values: (number | null)[] = [];
  let value = opening?.value ?? Exact.ZERO;
  for (const today of days) {
    const { day, inflow, outflow: wanted } = stepOf(today);
    const hasFlows = !inflow.isZero() || !wanted.isZero();
    let outflow = wanted;
    if (today.bitcoin) {
      const price = Exact.of(today.bitcoin);
      const available = price.scaled(held, Exact.ONE).plus(inflow);
      if (wanted.compare(available) > 0) outflow = available;
      value = available.minus(outflow);
      if (hasFlows) held = value.scaled(Exact.ONE, price);
    } else if (hasFlows || (today === days.at(-1) && !held.isZero())) return null;
    steps.push({ day, inflow, outflow, value });
    values.push(today.bitcoin || held.isZero() ? value.toNumber() : null);
  }
  return { ...outcomeOf(opening, steps), values };
}
