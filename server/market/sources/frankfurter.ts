import { ratesSchema } from '@core/market/api';
import { Decimal } from '@core/money/decimal';
import * as z from 'zod';
import type { SourceClient } from './source-client';

export const dailyRatesSchema = z.object({ date: z.iso.date(), rates: ratesSchema });
export type DailyRates = z.infer<typeof dailyRatesSchema>;

/** The ECB publishes five or six, so this loses nothing. */
const SIGNIFICANT_DIGITS = 12;

const rate = z.number().min(1e-9).max(1e12);
const answer = z.object({ base: z.literal('EUR'), date: z.iso.date(), rates: z.looseObject({ USD: rate }) });

/** The European Central Bank's reference rates. */
export class Frankfurter {
  constructor(private readonly client: SourceClient) {}

  /** Units per US dollar. Asked for per euro and divided here, because Frankfurter rounds its own cross rates. */
  async rates(): Promise<DailyRates> {
    const { date, rates } = await this.client.get('/v1/latest?base=EUR', answer);
    const perDollar = Object.entries({ ...rates, EUR: 1 })
      .filter(([code, perEuro]) => /^[A-Z]{3}$/.test(code) && rate.safeParse(perEuro).success)
      .map(([code, perEuro]) => [
        code,
        new Decimal(String(perEuro)).div(String(rates.USD)).sd(SIGNIFICANT_DIGITS).toFixed(),
      ]);
    return { date, rates: Object.fromEntries(perDollar) };
  }
}
