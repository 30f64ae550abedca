import { expect, it } from 'vitest';
import { Formatter } from '../money/format';
import { NO_PRICES, withQuotes } from '../portfolio/price-list';
import { valuationOf } from '../portfolio/valuation';
import { bookOf } from '../records/book';
import { dailySummary } from './daily-summary';

const at = '2026-03-10T08:00:00Z';
const bitcoin = { id: 'bitcoin', symbol: 'BTC', name: 'Bitcoin', rank: 1, usd: '80', change24h: -20, at };

function summaryOf(held: string[], { hidesAmounts = false, hoursLater = 0 } = {}) {
  const book = bookOf(
    held.map((coin) => ({
      kind: 'transaction' as const,
      id: coin,
      data: { date: at, sequence: 1, type: 'deposit' as const, in: { amount: '2', asset: coin, coin } },
    })),
  );
  const now = Date.parse(at) + hoursLater * 3_600_000;
  const valuation = valuationOf(book, withQuotes(NO_PRICES, [bitcoin], now));
  return dailySummary(valuation, { formatter: new Formatter('en-US'), hidesAmounts, now });
}

it('gives the total and its change', () => {
  expect(summaryOf(['bitcoin'])).toEqual({ title: 'Your portfolio: $160.00', body: 'Down $40.00 (20.0%) in 24 h.' });
});

it('gives no sum while amounts are hidden', () => {
  expect(summaryOf(['bitcoin'], { hidesAmounts: true })).toEqual({
    title: 'Your portfolio today',
    body: 'Down 20.0% in 24 h.',
  });
});

it('says what is old or missing', () => {
  expect(summaryOf(['bitcoin', 'kestrel'], { hoursLater: 5 })?.body).toContain(
    'Incomplete: 1 coin not counted. Prices from 5 h ago.',
  );
});

it('has nothing to say without a price', () => {
  expect(summaryOf(['kestrel'])).toBeNull();
});
