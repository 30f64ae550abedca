/** Floats are enough to draw with. A null is a gap in the line, never a zero. */
export interface ChartData {
  /** In milliseconds, ascending. */
  readonly times: readonly number[];
  readonly values: readonly (number | null)[];
  /** A dashed line to compare with. */
  readonly baseline?: { readonly label: string; readonly values: readonly (number | null)[] };
  readonly markers?: readonly { readonly index: number; readonly isIn: boolean; readonly label: string }[];
  readonly levels?: readonly { readonly value: number; readonly label: string }[];
  /** Whether the points are UTC days, not instants. */
  readonly isDaily: boolean;
}

/** A level further than this from the line would flatten it, and is left off. */
const LEVEL_REACH = 1;

export function extentOf(values: readonly (number | null)[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

/** The range of the vertical axis. */
export function scaleOf({ values, baseline, levels = [] }: ChartData): [number, number] {
  const [low, high] = extentOf(values);
  const reach = (high - low) * LEVEL_REACH;
  const near = (value: number | null): boolean => value !== null && value >= low - reach && value <= high + reach;
  const compared = baseline?.values.some(near) ? baseline.values : [];
  const [bottom, top] = extentOf([low, high, ...compared, ...levels.map(({ value }) => value).filter(near)]);
  const margin = (top - bottom) * 0.08 || top * 0.01 || 1;
  return [bottom - margin, top + margin];
}
