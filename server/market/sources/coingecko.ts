import { LIMITS } from '@core/limits';
import { marketCoinId, type CoinInfo } from '@core/market/api';
import * as z from 'zod';
import { plainText } from '../../log';
import { closesAtMidnight, dayNumberOf, noneIfNotFound, toTimedPoints } from './past-prices';
import type { DailyPoint, Days, TimedPoint } from './past-prices';
import { collectReadings, toReading, type Readings } from './reading';
import { SourceError, type SourceClient } from './source-client';

export const TOP_COINS = 250;

const text = (maxLength: number): z.ZodType<string> => z.string().transform((value) => plainText(value, maxLength));

const coinRow = z.object({
  id: marketCoinId,
  symbol: text(40),
  name: text(LIMITS.nameLength),
  market_cap_rank: z.int().positive().nullable().catch(null),
});
const marketRow = coinRow.extend({
  current_price: z.unknown().optional(),
  price_change_percentage_24h: z.unknown().optional(),
  last_updated: z.string().catch(''),
});
/** A price with no time is refused: CoinGecko keeps serving the last price of a dead coin. */
const simplePrice = z.object({ usd: z.number(), usd_24h_change: z.unknown().optional(), last_updated_at: z.number() });

/** By id. An error is an object of objects too, and must not read as "none of these has a price". */
const simplePrices = z.record(
  z.string(),
  z.looseObject({ error_code: z.never().optional(), status: z.never().optional() }),
);

const marketChart = z.object({ prices: z.array(z.tuple([z.number(), z.unknown()])) }).transform(({ prices }) => prices);

/** One bad row does not spoil the others. */
function rowsOf<Row>(row: z.ZodType<Row>): z.ZodType<Row[]> {
  return z.array(z.unknown()).transform((rows) => rows.flatMap((value) => row.safeParse(value).data ?? []));
}

function toCoin({ id, symbol, name, market_cap_rank: rank }: z.infer<typeof coinRow>): CoinInfo {
  return { id, symbol: symbol.toUpperCase(), name: name || id, rank };
}

/** Unranked coins come last. */
export function byRank(a: CoinInfo, b: CoinInfo): number {
  return (a.rank ?? Number.MAX_VALUE) - (b.rank ?? Number.MAX_VALUE);
}

/** Names, ranks and search, and prices when DefiLlama has none. */
export class CoinGecko {
  constructor(private readonly client: SourceClient) {}

  /** In order of rank, which the rows are not always. */
  async topCoins(): Promise<{ coins: CoinInfo[]; readings: Readings }> {
    const path = `/coins/markets?vs_currency=usd&order=market_cap_desc&per_page=${TOP_COINS}&page=1`;
    const page = await this.client.get(path, rowsOf(marketRow));
    const rows = new Map(page.slice(0, TOP_COINS).map((row) => [row.id, row]));
    const readings = collectReadings(rows.keys(), (id) => {
      const { current_price: usd, price_change_percentage_24h: change24h, last_updated: at = '' } = rows.get(id) ?? {};
      return toReading({ usd, at: Date.parse(at), change24h }, this.client.now());
    });
    return { coins: [...rows.values()].map(toCoin).sort(byRank), readings };
  }

  async prices(ids: readonly string[]): Promise<Readings> {
    const path = `/simple/price?ids=${ids.join()}&vs_currencies=usd&include_24hr_change=true&include_last_updated_at=true`;
    const coins = await this.client.get(path, simplePrices);
    return collectReadings(ids, (id) => {
      const coin = simplePrice.safeParse(coins[id]).data;
      if (!coin) return undefined;
      return toReading(
        { usd: coin.usd, at: coin.last_updated_at * 1000, change24h: coin.usd_24h_change },
        this.client.now(),
      );
    });
  }

  /** It refuses to go back more than 365 days. */
  async closes(id: string, days: Days): Promise<DailyPoint[]> {
    const daysBack = dayNumberOf(this.client.now()) - days.from;
    return closesAtMidnight(await this.points(id, `days=${daysBack}&interval=daily`), days);
  }

  /** Every five minutes for one day, and hourly for more. */
  chart(id: string, daysBack: number): Promise<TimedPoint[]> {
    return this.points(id, `days=${daysBack}`);
  }

  async search(query: string): Promise<CoinInfo[]> {
    const path = `/search?${new URLSearchParams({ query })}`;
    const { coins } = await this.client.get(path, z.object({ coins: rowsOf(coinRow) }));
    return coins.slice(0, 50).map(toCoin);
  }

  /** Every listed coin, with no ranks. */
  async allCoins(): Promise<CoinInfo[]> {
    const rows = await this.client.get('/coins/list', rowsOf(coinRow));
    if (rows.length === 0) throw new SourceError('the list of coins is empty');
    return rows.map(toCoin);
  }

  private async points(id: string, query: string): Promise<TimedPoint[]> {
    const path = `/coins/${id}/market_chart?vs_currency=usd&${query}`;
    return toTimedPoints(await this.client.get(path, marketChart).catch(noneIfNotFound), this.client.now());
  }
}
