import type { Quote } from '@core/market/api';
import { OLD_PRICE_MS } from '@core/portfolio/freshness';
import { NO_PRICES, type PriceList } from '@core/portfolio/price-list';
import * as z from 'zod';
import type { MarketServices } from '../market/market';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import type { AlertContext } from './context';
import { follow, trackSchema, type Track } from './jumps';

/** Prices are stale once no source has answered for this many periods, whatever time they carry. */
const SILENT_PERIODS = 15;
/** Fiat rates come on working days only, and move little. */
const OLD_RATES_MS = 7 * 86_400_000;

const tracksSchema = z.array(z.tuple([z.string(), trackSchema]));

/** The prices that may fire an alert: fresh, and not an unconfirmed jump. */
export class TrustedPrices {
  /** Stored, because the next check may run on another instance. */
  private readonly tracks: CachedDocument<[string, Track][]>;

  constructor(
    private readonly context: AlertContext,
    private readonly market: Pick<MarketServices, 'top' | 'quoter'>,
  ) {
    const { store, log } = context;
    this.tracks = cachedDocument({ documents: store.documents, log }, 'alert-prices.v1', tracksSchema);
  }

  /** Follows the top coins whether or not they are watched, so that a new alert has a previous reading too. */
  async read(watched: readonly string[]): Promise<PriceList> {
    const { top, quoter } = this.market;
    const snapshot = await top.known();
    if (!snapshot || this.areSourcesSilent()) return NO_PRICES;
    const others = watched.filter((id) => !snapshot.byId.get(id)?.usd);
    const longTail = others.length > 0 ? (await quoter.quotes(others)).coins : [];
    const quotes = await this.believable(snapshot.market.coins, longTail);
    const hasRates = this.context.now() - (top.feeds.frankfurter.state.succeededAt ?? 0) <= OLD_RATES_MS;
    return { ...NO_PRICES, quotes, ...(hasRates && { rates: snapshot.market.rates }) };
  }

  private areSourcesSilent(): boolean {
    const { kraken, defillama, coingecko } = this.market.top.feeds;
    const heardAt = Math.max(...[kraken, defillama, coingecko].map(({ state }) => state.succeededAt ?? 0));
    return this.context.now() - heardAt > SILENT_PERIODS * this.context.settings.refreshMs;
  }

  private async believable(top: readonly Quote[], longTail: readonly Quote[]): Promise<Map<string, Quote>> {
    const before = new Map(await this.tracks.read());
    const after = new Map<string, Track>();
    const believed = new Map<string, Quote>();
    const now = this.context.now();
    const thinlyTraded = new Set(longTail);
    for (const quote of [...top, ...longTail]) {
      if (!quote.usd || !quote.at) continue;
      const seen = { usd: Number(quote.usd), at: Date.parse(quote.at) };
      const last = before.get(quote.id) ?? (thinlyTraded.has(quote) ? { ...seen, isFirst: true } : undefined);
      // An instance that lags behind must not take an alert back over its threshold.
      const isOutdated = last !== undefined && seen.at < last.at && last.at <= now;
      const track = isOutdated ? last : follow(last, seen, this.context.settings.refreshMs / 2);
      after.set(quote.id, track);
      if (track === seen && now - seen.at <= OLD_PRICE_MS) believed.set(quote.id, quote);
    }
    await this.tracks.write([...after]);
    return believed;
  }
}
