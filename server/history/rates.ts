import type { DailyAnswer } from '@core/history/api';
import type { MarketContext } from '../market/context';
import { dateOf, dayNumberOf, type DayNumber } from '../market/sources/past-prices';
import type { Access } from './access';
import { dailyKind, fetchOpenDays, toAnswer, yesterday, type DailySource } from './daily-fetch';
import { openDays, type DailyRecord } from './daily-record';
import { Shelves } from './shelves';

const FIRST_EURO_RATE = dayNumberOf(Date.UTC(1999, 0, 4));
/** Five years, so that no answer is slow. */
const PAGE_DAYS = 1_826;

/** The European Central Bank's past rates, for the currencies of `FIAT_CURRENCIES`. */
export class PastRates {
  private readonly shelves: Shelves<DailyRecord>;

  constructor(
    private readonly context: MarketContext,
    access: Access,
  ) {
    const { sources, now } = context;
    this.shelves = new Shelves(context, {
      ...dailyKind(now),
      name: 'rates',
      hasOwnShelf: () => true,
      isCurrent: (record) => this.open(record).length === 0,
      update: (draft, currency) => {
        const source: DailySource = {
          name: 'frankfurter',
          gate: access.frankfurter,
          pageDays: PAGE_DAYS,
          fetch: (days) => sources.frankfurter.pastRates(currency, days),
        };
        return fetchOpenDays(draft, source, () => this.open(draft.value), now);
      },
    });
  }

  async answer(currency: string, from?: string): Promise<DailyAnswer> {
    // One point says it all, as a rate holds until the next.
    if (currency === 'USD') return { points: [[from ?? dateOf(FIRST_EURO_RATE), '1']], total: 1, complete: true };
    const record = await this.shelves.get(currency);
    // Every currency has rates, so none at all is a fault of the source.
    return { ...toAnswer(record, from), complete: record.own.length > 0 && this.open(record).length === 0 };
  }

  private open({ own, blanks }: DailyRecord): DayNumber[] {
    const now = this.context.now();
    return openDays({ from: FIRST_EURO_RATE, to: yesterday(now) }, own, blanks, now);
  }
}
