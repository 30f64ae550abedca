import { ratesSchema } from '@core/market/api';
import { Decimal } from '@core/money/decimal';
import * as z from 'zod';
import { dateOf, dayNumberOf, noneIfNotFound, type DailyPoint, type Days } from './past-prices';
import type { SourceClient } from './source-client';

export const dailyRatesSchema = z.object({ date: z.iso.date(), rates: ratesSchema });
export type DailyRates = z.infer<typeof dailyRatesSchema>;

/** The ECB publishes five or six, so this loses nothing. */
const SIGNIFICANT_DIGITS = 12;

const rate = z.number().min(1e-9).max(1e12);
const answer = z.object({ base: z.literal('EUR'), date: z.iso.date(), rates: z.looseObject({ USD: rate }) });
const rangeAnswer = z
  .object({ base: z.literal('EUR'), rates: z.record(z.iso.date(), z.record(z.string(), z.unknown())) })
  .transform(({ rates }) => Object.entries(rates));

/** The European Central Bank's reference rates. */
export class Frankfurter {
  constructor(private readonly client: SourceClient) {}

  /** Units per US dollar. Asked for per euro and divided here, because Frankfurter rounds its own cross rates. */
  async rates(): Promise<DailyRates> {
    const { date, rates } = await this.client.get('/v1/latest?base=EUR', answer);
    const entries = Object.entries({ ...rates, EUR: 1 })
      .filter(([code, perEuro]) => /^[A-Z]{3}$/.test(code) && rate.safeParse(perEuro).success)
      .map(([code, perEuro]) => [code, perDollar(perEuro, rates.USD)]);
    return { date, rates: Object.fromEntries(entries) };
  }

  /** Units per US dollar on each working day. The first is the last one on or before `from`. */
  async pastRates(currency: string, { from, to }: Days): Promise<DailyPoint[]> {
    const symbols = currency === 'EUR' ? 'USD' : `USD,${currency}`;
    const path = `/v1/${dateOf(from)}..${dateOf(to)}?base=EUR&symbols=${symbols}`;
    const rows = await this.client.get(path, rangeAnswer).catch(noneIfNotFound);
    return rows
      .flatMap(([date, rates]): DailyPoint[] => {
        const [perEuro, usd] = [currency === 'EUR' ? 1 : rates[currency], rates['USD']];
        const isUsable = rate.safeParse(perEuro).success && rate.safeParse(usd).success;
        return isUsable ? [[dayNumberOf(Date.parse(date)), perDollar(perEuro, usd)]] : [];
      })
      .filter(([day]) => day <= to)
      .sort(([a], [b]) => a - b);
  }
}

function perDollar(perEuro: unknown, dollarsPerEuro: unknown): string {
  return new Decimal(String(perEuro)).div(String(dollarsPerEuro)).sd(SIGNIFICANT_DIGITS).toFixed();
}
