// What the ledger's calculations answer: plain data that can leave a worker. Amounts and money are decimal strings,
// money is in the currency that was asked for, and dates are the entries' own instants.

export const METHODS = ['fifo', 'lifo', 'hifo', 'average'] as const;
export type Method = (typeof METHODS)[number];

/** Some coins and what they cost. */
export interface Costed {
  readonly amount: string;
  readonly cost: string;
  /** The part of `amount` whose cost nobody knows. It counts as 0 in `cost`, so its worth is not profit. */
  readonly unknownCostAmount: string;
  /** The part of `amount` whose cost was estimated from a day's close. */
  readonly estimatedCostAmount: string;
}

/** A lot, or the part of one that a disposal took. Under `average` the pool is one lot, with no entry and no date. */
export interface Lot extends Costed {
  readonly entryId: string | null;
  readonly date: string | null;
}

export interface Position extends Costed {
  readonly coin: string;
  /** The ticker as last written. */
  readonly symbol: string;
  /** Oldest first. */
  readonly lots: readonly Lot[];
  /** They add up to `amount`, and one may be below zero. Entries with no account are under ''. */
  readonly accounts: readonly { readonly account: string; readonly amount: string }[];
}

export interface Realized {
  readonly proceeds: string;
  readonly cost: string;
  readonly gain: string;
  /** The part of `gain` that is only the proceeds of coins with an unknown cost, and may be no profit at all. */
  readonly uncertainGain: string;
}

/** How a row's worth was found: written in it, taken from that day's close, or not at all. */
export type Valuation = 'stated' | 'estimated' | 'unvalued';

export interface Disposal extends Costed, Realized {
  readonly entryId: string;
  readonly date: string;
  readonly kind: 'sale' | 'swap' | 'spend' | 'fee';
  readonly account: string;
  readonly coin: string;
  readonly symbol: string;
  /** Of the proceeds. */
  readonly valuation: Valuation;
  /** In the order taken. With `shortfall` they add up to `amount`. */
  readonly lots: readonly Lot[];
  /** What the pool did not hold. It is part of `unknownCostAmount`. */
  readonly shortfall: string;
}

/** Income received, or a fee paid. */
export interface Payment {
  readonly entryId: string;
  readonly date: string;
  /** Null for fiat. */
  readonly coin: string | null;
  readonly symbol: string;
  readonly amount: string;
  /** 0 where it is unvalued. */
  readonly value: string;
  readonly valuation: Valuation;
}

export type GapCause =
  /** More was taken than was held. */
  | { readonly kind: 'oversold'; readonly shortfall: string }
  /** A deposit has no value. */
  | { readonly kind: 'no-cost' }
  /** A swap, income or spend has no value, and its day no close. */
  | { readonly kind: 'no-price' }
  /** Money in `currency` could not be converted on that day. */
  | { readonly kind: 'no-rate'; readonly currency: string };

/** Something missing from the history, with the entry that shows it. */
export type Gap = GapCause & {
  readonly entryId: string;
  readonly date: string;
  /** Null only for income in fiat. */
  readonly coin: string | null;
  readonly symbol: string;
};

export interface CostBasis {
  readonly method: Method;
  readonly currency: string;
  /** Every coin ever named, emptied ones too, in order of first appearance. */
  readonly positions: readonly Position[];
  /** Of all positions. */
  readonly cost: string;
  readonly realized: Realized;
  readonly income: string;
  /** For information: the rules have already put them into costs and proceeds. */
  readonly fees: string;
  /** These lists are in ledger order. */
  readonly disposals: readonly Disposal[];
  readonly incomeEvents: readonly Payment[];
  readonly feeEvents: readonly Payment[];
  readonly gaps: readonly Gap[];
  /** Ids of the entries whose worth was estimated. */
  readonly estimatedRows: readonly string[];
  /** Ids of the entries with a `no-price` or `no-rate` gap. */
  readonly unvaluedRows: readonly string[];
}
