import { Exact } from '../money/exact';
import { dayOf, daysBetween } from './calendar';
import type { Disposal, Lot, Realized } from './results';

/** `long` is more than a year. `undated` coins came from an averaged pool, or from no lot at all. */
export type Term = 'short' | 'long' | 'undated';

/** The part of a disposal that came from one lot, with its share of the proceeds. */
export interface DisposalPart extends Lot, Realized {
  readonly daysHeld: number | null;
  readonly term: Term;
}

/** A disposal lot by lot, and then its shortfall. The parts add up to it exactly. */
export function partsOf(disposal: Disposal): DisposalPart[] {
  const { shortfall } = disposal;
  const uncovered = { amount: shortfall, cost: '0', unknownCostAmount: shortfall, estimatedCostAmount: '0' };
  const lots = [...disposal.lots];
  if (shortfall !== '0' || lots.length === 0) lots.push({ entryId: null, date: null, ...uncovered });

  const proceedsFor = divider(disposal.proceeds, disposal.amount);
  const uncertainGainFor = divider(disposal.uncertainGain, disposal.unknownCostAmount);
  // Where coins left at their cost, no lot may show a gain that another's loss makes up for.
  const isAtCost = disposal.gain === '0' && (disposal.kind === 'fee' || disposal.valuation === 'unvalued');
  return lots.map((lot) => {
    const proceeds = isAtCost ? Exact.of(lot.cost) : proceedsFor(lot.amount);
    return {
      ...lot,
      proceeds: proceeds.toString(),
      gain: proceeds.minus(Exact.of(lot.cost)).toString(),
      uncertainGain: uncertainGainFor(lot.unknownCostAmount).toString(),
      daysHeld: lot.date === null ? null : daysBetween(dayOf(lot.date), dayOf(disposal.date)),
      term: termOf(lot.date, disposal.date),
    };
  });
}

/** Hands out `money` in step with `amount`. The last part gets what is left. */
function divider(money: string, amount: string): (part: string) => Exact {
  let moneyLeft = Exact.of(money);
  let amountLeft = Exact.of(amount);
  return (text) => {
    const part = Exact.of(text);
    const share = part.compare(amountLeft) >= 0 ? moneyLeft : moneyLeft.scaled(part, amountLeft);
    moneyLeft = moneyLeft.minus(share);
    amountLeft = amountLeft.minus(part);
    return share;
  };
}

/** Coins are held long from the day after their first anniversary. */
export function termOf(acquired: string | null, disposed: string): Term {
  if (acquired === null) return 'undated';
  const anniversary = String(Number(acquired.slice(0, 4)) + 1).padStart(4, '0') + acquired.slice(4, 10);
  return dayOf(disposed) > anniversary ? 'long' : 'short';
}
