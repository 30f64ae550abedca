import { Exact } from '../../../money/exact';
import type { Row, Sheet } from '../../format';
import { isZero } from './signed';

export interface Step {
  readonly amount: string;
  readonly fee: string;
  readonly balance: string;
}

interface Pot {
  readonly rows: Row[];
  /** Undefined once a row has not followed from the one before it. */
  last: Exact | undefined;
}

/** Finds the rows whose balance does not follow from the others. The order of the rows does not matter. */
export class RunningBalances {
  private readonly pots = new Map<string, Pot>();

  /** `stepOf` reads a row again, which takes less than keeping its figures for the few files that need them. */
  constructor(private readonly stepOf: (row: Row) => Step) {}

  /** `name` says what the balance is of. */
  add(name: string, row: Row, step: Step): void {
    let pot = this.pots.get(name);
    if (!pot) this.pots.set(name, (pot = { rows: [], last: Exact.ZERO }));
    pot.rows.push(row);
    if (!pot.last) return;
    const after = Exact.of(step.balance);
    pot.last = balanceBefore(step, after).compare(pot.last) === 0 ? after : undefined;
  }

  warnOfBreaks(sheet: Sheet): void {
    for (const [name, { rows, last }] of this.pots) {
      for (const { row, start } of last ? [] : this.breaksIn(rows)) {
        const message = `The file's balance implies ${start} ${name} before this row, which its other rows do not add up to.`;
        sheet.warn(row, `${message} Earlier rows may be missing.`);
      }
    }
  }

  /** Each row must start from 0, or from where some other row ended. */
  private breaksIn(rows: readonly Row[]): { row: Row; start: string }[] {
    const ends = new Map([['0', 1]]);
    const starts = rows.map((row) => {
      const step = this.stepOf(row);
      const after = Exact.of(step.balance);
      const end = after.toString();
      ends.set(end, (ends.get(end) ?? 0) + 1);
      return { row, start: balanceBefore(step, after).toString() };
    });
    return starts.filter(({ start }) => {
      const count = ends.get(start) ?? 0;
      if (count > 0) ends.set(start, count - 1);
      return count === 0;
    });
  }
}

function balanceBefore({ amount, fee }: Step, after: Exact): Exact {
  const before = after.minus(Exact.of(amount));
  return isZero(fee) ? before : before.plus(Exact.of(fee));
}
