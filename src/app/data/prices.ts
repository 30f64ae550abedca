import { Service, inject, signal } from '@angular/core';
import { NO_PRICES, withQuotes, withRates, type PriceList } from '@core/portfolio/price-list';
import { PATIENCE_MS, Unreachable } from '../../device/api';
import { fetchMarket, fetchQuotes, isMarketCoin } from '../../device/market-api';
import { readPrices, updatePrices } from '../../device/stored-prices';
import { Clock } from './clock';
import { keepReading } from './keep-reading';

export type Trouble = 'offline' | 'unreachable' | 'failing';

/** `unchecked` means that the server answered but its sources did not. */
export type PriceCheck = 'priced' | 'no-price' | 'unchecked' | Trouble;

export function troubleOf(error: unknown): Trouble {
  if (!(error instanceof Unreachable)) return 'failing';
  return navigator.onLine ? 'unreachable' : 'offline';
}

/** The last good prices: from the database at once, and from the server when asked. */
@Service()
export class Prices {
  private readonly clock = inject(Clock);
  private readonly known = signal(NO_PRICES);
  private readonly hasRead = signal(false);
  private readonly pricedByMarket = signal<ReadonlySet<string>>(new Set());

  readonly list = this.known.asReadonly();
  readonly isLoaded = this.hasRead.asReadonly();

  constructor() {
    keepReading('prices', async () => {
      // Unlike holdings, prices that cannot be read can be fetched again.
      const stored = await readPrices().catch(() => NO_PRICES);
      this.known.update((list) => this.joined(list, stored));
      this.hasRead.set(true);
    });
  }

  /** Whether pricing a coin takes a request of its own, which names it to the server. */
  isLongTail(id: string): boolean {
    return isMarketCoin(id) && !this.pricedByMarket().has(id);
  }

  async loadMarket(signal: AbortSignal): Promise<void> {
    const { body: market, sentAt } = await fetchMarket(signal);
    this.clock.setByServer(sentAt);
    await this.keep((list) => withRates(withQuotes(list, market.coins, this.latestPossible()), market));
    this.pricedByMarket.set(new Set(market.coins.filter(({ usd }) => usd !== null).map(({ id }) => id)));
  }

  /** Resolves to the coins that no source could be asked about. */
  async loadQuotes(ids: readonly string[], signal: AbortSignal): Promise<string[]> {
    const { coins, unchecked } = await fetchQuotes(ids, signal);
    if (coins.length) await this.keep((list) => withQuotes(list, coins, this.latestPossible()));
    return unchecked;
  }

  async check(id: string): Promise<PriceCheck> {
    try {
      const unchecked = this.isLongTail(id) ? await this.loadQuotes([id], AbortSignal.timeout(PATIENCE_MS)) : [];
      if (this.known().quotes.get(id)?.usd) return 'priced';
      return unchecked.length ? 'unchecked' : 'no-price';
    } catch (error) {
      return troubleOf(error);
    }
  }

  /** Stored first, so that a price that was seen is there after a sudden close. */
  private async keep(change: (list: PriceList) => PriceList): Promise<void> {
    await Promise.race([updatePrices(change).catch(console.warn), new Promise((done) => setTimeout(done, 250))]);
    this.known.update(change);
  }

  private joined(list: PriceList, other: PriceList): PriceList {
    return withRates(withQuotes(list, other.quotes.values(), Infinity), other);
  }

  private latestPossible(): number {
    return this.clock.now() + 10 * 60_000;
  }
}
