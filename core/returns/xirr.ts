import type { Day } from '../history/history';
import { daysBetween } from '../ledger/calendar';

/** Money put in is negative. Money taken out and the closing value are positive. */
export type CashFlow = readonly [day: Day, amount: number];

interface Term {
  readonly years: number;
  readonly amount: number;
}

// The search runs over ln(1 + rate), where a near-total loss and an overnight gain are both ordinary numbers.
const FIRST_STEP = 0.001;
const STEP_GROWTH = 1.1;
const FARTHEST = 50_000;

/** A sum this small beside its terms is 0, as far as floats can tell. */
const NOISE = 1e-14;

/** The yearly rate at which the flows are worth 0 together: of several, the one nearest 0. Null if there is none. */
export function xirr(flows: readonly CashFlow[]): number | null {
  const byDay = new Map<Day, number>();
  for (const [day, amount] of flows) byDay.set(day, (byDay.get(day) ?? 0) + amount);
  const days = [...byDay].sort(([a], [b]) => (a < b ? -1 : 1));
  if (days.length < 2) return null;

  const lastDay = days.at(-1)?.[0];
  const endsAtZero = flows.some(([day, amount]) => day === lastDay && amount === 0);
  if (flows.every(([, amount]) => amount <= 0)) return endsAtZero && flows.some(([, amount]) => amount < 0) ? -1 : null;

  const moves = days.filter(([, amount]) => amount !== 0);
  const [first, last] = [moves[0], moves.at(-1)];
  if (!first || !last || first === last) return null;

  // Losses are sought with time running backwards from the last flow, so that no power overflows.
  const termsFrom = (origin: Day): Term[] =>
    moves.map(([day, amount]) => ({ years: Math.abs(daysBetween(origin, day)) / 365, amount }));
  const gain = Math.expm1(firstRoot(termsFrom(first[0])) ?? Infinity);
  const lossRoot = firstRoot(termsFrom(last[0]));
  const loss = lossRoot === null ? -Infinity : Math.expm1(-lossRoot);
  const nearest = gain <= -loss ? gain : loss;
  return Number.isFinite(nearest) ? nearest : null;
}

/** The smallest x ≥ 0 at which the sum of amount × e^(−x × years) is 0. Newton's method could land on any root. */
function firstRoot(terms: readonly Term[]): number | null {
  const sumAt = (x: number): { value: number; slope: number; isZero: boolean } => {
    let [value, slope, size] = [0, 0, 0];
    for (const { years, amount } of terms) {
      const worth = amount * Math.exp(-x * years);
      value += worth;
      slope -= worth * years;
      size += Math.abs(worth);
    }
    return { value, slope, isZero: Math.abs(value) <= size * NOISE };
  };
  const valueAt = (x: number): number => sumAt(x).value;

  let near = sumAt(0);
  if (near.isZero) return 0;
  for (let from = 0, to = FIRST_STEP; from < FARTHEST; from = to, to *= STEP_GROWTH) {
    const far = sumAt(to);
    if (Math.sign(far.value) !== Math.sign(near.value)) return bisect(valueAt, from, to);
    // Where the curve turns within a step, it may touch 0, or cross it and come back.
    if (Math.sign(far.slope) * Math.sign(near.slope) < 0) {
      const turn = bisect((x) => sumAt(x).slope, from, to);
      if (sumAt(turn).isZero) return turn;
      if (Math.sign(valueAt(turn)) !== Math.sign(near.value)) return bisect(valueAt, from, turn);
    }
    near = far;
  }
  return null;
}

/** Where `curve` changes its sign between the two ends. */
function bisect(curve: (x: number) => number, from: number, to: number): number {
  const signAtStart = Math.sign(curve(from));
  let [low, high] = [from, to];
  for (let halvings = 0; halvings < 52; halvings++) {
    const middle = (low + high) / 2;
    if (Math.sign(curve(middle)) === signAtStart) low = middle;
    else high = middle;
  }
  return high;
}
