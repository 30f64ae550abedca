/** A UTC date, as YYYY-MM-DD. These sort as text. */
export type Day = string;

/** Oldest first. Days may be missing. */
export type Series = readonly (readonly [day: Day, figure: string])[];

/** What is known of past prices. Today's entry, where there is one, is the latest price and not yet a close. */
export interface History {
  /** In US dollars, by coin id. */
  readonly closes: ReadonlyMap<string, Series>;
  /** Units of a fiat currency per US dollar. */
  readonly rates: ReadonlyMap<string, Series>;
}

export const NO_HISTORY: History = { closes: new Map(), rates: new Map() };
