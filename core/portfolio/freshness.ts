import type { Holding } from './valuation';

/** Sources move every five minutes, so a price three rounds behind has stopped following the market. */
export const OLD_PRICE_MS = 15 * 60_000;

export interface Freshness {
  /** The time of the prices as a whole: the oldest of those that arrived together. Null with no market price. */
  readonly at: number | null;
  /** Coins whose price is far older than the rest, and must show its own age. */
  readonly lagging: ReadonlySet<string>;
}

export function freshnessOf(holdings: readonly Holding[]): Freshness {
  const times = holdings.flatMap(({ coin, counted, shown }) => {
    const known = [counted?.at, shown?.at].filter((time) => time != null);
    return known.length ? [{ id: coin.id, at: Math.min(...known) }] : [];
  });
  const cutoff = Math.max(...times.map(({ at }) => at)) - OLD_PRICE_MS;
  const together = times.filter(({ at }) => at >= cutoff).map(({ at }) => at);
  return {
    at: together.length ? Math.min(...together) : null,
    lagging: new Set(times.filter(({ at }) => at < cutoff).map(({ id }) => id)),
  };
}
