import type { CoinInfo, Quote } from '@core/market/api';
import { CLOCK_SKEW_MS, type Reading } from './sources/reading';

export interface Candidate extends Reading {
  /** Found by ticker, so it could be another coin's price. */
  isByTicker?: boolean;
  /** From a source that is failing now, and so cannot confirm it. */
  isLeftOver?: boolean;
}

/** Readings further apart in time than this say nothing about each other. */
const COMPARABLE_MS = 90 * 60_000;

const areComparable = (a: Reading, b: Reading): boolean => Math.abs(a.at - b.at) <= COMPARABLE_MS;
const agree = (a: Reading, b: Reading): boolean => +a.usd < 2 * +b.usd && +b.usd < 2 * +a.usd;

/** The freshest reading that the others do not contradict. Of equally fresh ones, the first. */
export function bestPrice(candidates: readonly Candidate[], now: number): Reading | undefined {
  const freshestFirst = candidates.filter(({ at }) => at <= now + CLOCK_SKEW_MS).sort((a, b) => b.at - a.at);
  const best = freshestFirst.find((candidate) => !isContradicted(candidate, freshestFirst));
  return best && { usd: best.usd, at: best.at, change24h: best.change24h ?? borrowChange(best, freshestFirst) };
}

/** One witness is enough against a price found by ticker. Against one found by id it takes two that agree. */
function isContradicted(candidate: Candidate, all: readonly Candidate[]): boolean {
  const witnesses = all.filter((other) => other !== candidate && !other.isLeftOver && areComparable(candidate, other));
  const [first, second] = witnesses;
  if (!first || witnesses.some((witness) => agree(candidate, witness))) return false;
  return candidate.isByTicker === true || (second !== undefined && agree(first, second));
}

/** Another reading's change tells what the price was a day ago. Measuring from there keeps price and change in step. */
function borrowChange(best: Reading, all: readonly Reading[]): number | null {
  const lender = all.find((other) => other.change24h !== null && areComparable(best, other) && agree(best, other));
  if (lender?.change24h == null) return null;
  return (+best.usd / +lender.usd) * (100 + lender.change24h) - 100;
}

export function toQuote(coin: CoinInfo, reading: Reading | undefined): Quote {
  if (!reading) return { ...coin, usd: null, change24h: null, at: null };
  const change24h = reading.change24h === null ? null : Number(reading.change24h.toFixed(4));
  return { ...coin, usd: reading.usd, change24h, at: new Date(reading.at).toISOString() };
}
