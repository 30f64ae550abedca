import { Exact } from '../../../money/exact';
import type { Row, Sheet } from '../../format';
import { addTo } from './grouping';
import { isZero } from './signed';

export interface Step {
  readonly row: Row;
  /** What the balance is of. */
  readonly pot: string;
  readonly amount: string;
  readonly fee: string;
  readonly balance: string;
}

/** Warns of each row whose balance does not follow from the others. The order of the rows does not matter. */
export function checkRunningBalances(sheet: Sheet, steps: readonly Step[]): void {
  const pots = new Map<string, Step[]>();
  for (const step of steps) addTo(pots, step.pot, step);
  for (const pot of pots.values()) if (!followsInOrder(pot)) warnOfBreaks(sheet, pot);
}

function balanceBefore({ amount, fee }: Step, after: Exact): Exact {
  const before = after.minus(Exact.of(amount));
  return isZero(fee) ? before : before.plus(Exact.of(fee));
}

function followsInOrder(steps: readonly Step[]): boolean {
  let last = Exact.ZERO;
  return steps.every((step) => {
    const after = Exact.of(step.balance);
    const follows = balanceBefore(step, after).compare(last) === 0;
    last = after;
    return follows;
  });
}

/** Each row must start from 0, or from where some other row ended. */
function warnOfBreaks(sheet: Sheet, steps: readonly Step[]): void {
  const ends = new Map([['0', 1]]);
  for (const { balance } of steps) {
    const end = Exact.of(balance).toString();
    ends.set(end, (ends.get(end) ?? 0) + 1);
  }
  for (const step of steps) {
    const start = balanceBefore(step, Exact.of(step.balance)).toString();
    const count = ends.get(start) ?? 0;
    if (count > 0) ends.set(start, count - 1);
    else {
      const message = `The file's balance implies ${start} ${step.pot} before this row, which its other rows do not add up to.`;
      sheet.warn(step.row, `${message} Earlier rows may be missing.`);
    }
  }
}
