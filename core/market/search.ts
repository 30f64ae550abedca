import type { CoinInfo } from './api';

/** Lower is better, and null is no match. `word` is in lower case. */
function closeness({ id, symbol, name }: CoinInfo, word: string): number | null {
  const ticker = symbol.toLowerCase();
  const title = name.toLowerCase();
  if (ticker === word || title === word || id === word) return 0;
  if (ticker.startsWith(word) || title.startsWith(word)) return 1;
  return title.includes(word) ? 2 : null;
}

/**
 * Finds coins by name, ticker or id, best first. A ranked coin that starts with the query beats an unranked one that
 * equals it, since anyone can launch a token with the ticker BIT. A coin that comes twice counts as it first stands.
 */
export function searchCoins<Coin extends CoinInfo>(coins: Iterable<Coin>, query: string, limit: number): Coin[] {
  const word = query.trim().toLowerCase();
  const matches = new Map<string, { coin: Coin; order: number }>();
  for (const coin of word ? coins : []) {
    const match = closeness(coin, word);
    if (match === null || matches.has(coin.id)) continue;
    matches.set(coin.id, { coin, order: match + (coin.rank === null ? 1.5 : 0) });
  }
  return [...matches.values()]
    .sort(
      (a, b) => a.order - b.order || (a.coin.rank ?? 0) - (b.coin.rank ?? 0) || a.coin.name.length - b.coin.name.length,
    )
    .slice(0, limit)
    .map(({ coin }) => coin);
}
