import type { CoinInfo, Quote, Quotes } from '@core/market/api';
import { CATALOGUE } from '@core/market/catalogue';
import { waitAtMost } from '../waiting';
import { toQuote } from './best-price';
import { ANSWER_WITHIN_MS, PATIENCE_MS, type MarketContext } from './context';
import type { Directory } from './directory';
import type { Gates } from './gate';
import { LongTail } from './long-tail';
import { LongTailPrices } from './long-tail-prices';
import type { TopMarket } from './top-market';

/** Prices any coins: from the snapshot where it has them, and from the long tail otherwise. */
export class Quoter {
  private readonly prices: LongTailPrices;
  private readonly longTail: LongTail;

  constructor(
    context: MarketContext,
    private readonly top: TopMarket,
    private readonly directory: Directory,
    gates: Gates,
  ) {
    this.prices = new LongTailPrices(context);
    this.longTail = new LongTail(context, this.prices, directory, gates);
  }

  async quotes(ids: readonly string[]): Promise<Required<Quotes>> {
    await waitAtMost(ANSWER_WITHIN_MS, this.update(ids));
    const snapshot = await this.top.known();
    const quotes = ids.map((id): Quote => {
      const top = snapshot?.byId.get(id);
      return top?.usd ? top : toQuote(top ?? this.describe(id), this.prices.get(id));
    });
    const missing = quotes.filter(({ usd }) => usd === null).map(({ id }) => id);
    return {
      coins: quotes.filter(({ usd }) => usd !== null),
      missing,
      unchecked: missing.filter((id) => !this.prices.isFresh(id)),
    };
  }

  /** Ends when the look-ups that earlier answers did not wait for have ended. */
  settled(): Promise<void> {
    return this.longTail.settled();
  }

  private async update(ids: readonly string[]): Promise<void> {
    await this.prices.load();
    const snapshot = await this.top.current();
    const others = ids.filter((id) => !snapshot?.byId.get(id)?.usd);
    if (others.length === 0) return;
    const updating = Promise.all([this.longTail.update(others), waitAtMost(PATIENCE_MS, this.directory.update())]);
    // With a last good price for each, there is no need to sit out a source that hangs.
    await (others.every((id) => this.prices.get(id)) ? waitAtMost(PATIENCE_MS + 500, updating) : updating);
  }

  /** The id stands in for a name that is not known. */
  private describe(id: string): CoinInfo {
    const known = this.directory.find(id) ?? CATALOGUE.find((coin) => coin.id === id);
    return known ?? { id, symbol: id.toUpperCase(), name: id, rank: null };
  }
}
