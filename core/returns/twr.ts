export interface ValuedDay {
  readonly inflow: number;
  readonly outflow: number;
  /** At the day's close. */
  readonly value: number;
}

/** The cumulative time-weighted return. Money comes in at the start of its day and goes out at the end. */
export function twr(openingValue: number, days: readonly ValuedDay[]): number {
  let growth = 1;
  let before = openingValue;
  for (const { inflow, outflow, value } of days) {
    if (before + inflow !== 0) growth *= (value + outflow) / (before + inflow);
    before = value;
  }
  return growth - 1;
}

/** The yearly rate that compounds to `cumulative` in `days`, or null if no number can hold it. */
export function perYear(cumulative: number, days: number): number | null {
  const rate = (1 + cumulative) ** (365 / days) - 1;
  return Number.isFinite(rate) ? rate : null;
}
