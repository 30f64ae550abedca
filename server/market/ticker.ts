import type { Market } from '@core/market/api';
import { Decimal, ONE } from '@core/money/decimal';
import * as z from 'zod';

/** The shape of Cryptonator, a defunct service that many small clients were written against. */
export const tickerSchema = z.union([
  z.object({
    ticker: z.object({
      base: z.string(),
      target: z.string(),
      price: z.string(),
      volume: z.string(),
      change: z.string(),
    }),
    timestamp: z.number(),
    success: z.literal(true),
    error: z.literal(''),
  }),
  z.object({ success: z.literal(false), error: z.string() }),
]);
export type Ticker = z.infer<typeof tickerSchema>;

interface Side {
  usd: Decimal;
  /** Null when the 24 h change is unknown. */
  usdDayAgo: Decimal | null;
  at: string;
}

const SIGNIFICANT_DIGITS = 15;

/** `pair` is two tickers or currency codes, such as `btc-usd`. Volume is not known, and so is empty. */
export function ticker(market: Market, pair: string): Ticker {
  const [base = '', target = '', ...extra] = pair.toUpperCase().split('-');
  const [from, to] = [findSide(market, base), findSide(market, target)];
  if (!from || !to || extra.length > 0) return { success: false, error: 'Pair not found' };

  const price = from.usd.div(to.usd);
  const dayAgo = from.usdDayAgo && to.usdDayAgo && from.usdDayAgo.div(to.usdDayAgo);
  const change = dayAgo ? price.minus(dayAgo).sd(8).toFixed() : '';
  return {
    ticker: { base, target, price: price.sd(SIGNIFICANT_DIGITS).toFixed(), volume: '', change },
    timestamp: Math.floor(Math.min(Date.parse(from.at), Date.parse(to.at)) / 1000),
    success: true,
    error: '',
  };
}

/** A currency beats a coin with its code, and of coins that share a ticker the best ranked wins. */
function findSide({ rates, coins, asOf }: Market, code: string): Side | undefined {
  const rate = rates[code];
  if (rate) return { usd: ONE.div(rate), usdDayAgo: ONE.div(rate), at: asOf };
  const coin = coins.find(({ symbol }) => code !== '' && symbol === code);
  if (!coin?.usd || !coin.at) return undefined;
  const usd = new Decimal(coin.usd);
  const growth = coin.change24h === null ? null : new Decimal(String(coin.change24h)).div(100).plus(1);
  return { usd, usdDayAgo: growth?.gt(0) ? usd.div(growth) : null, at: coin.at };
}
