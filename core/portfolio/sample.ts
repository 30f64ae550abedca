import type { Quote } from '../market/api';
import { bookOf } from '../records/book';
import type { Edit } from '../records/record';
import { addHolding } from './holding-edits';

const DAY = 86_400_000;

/** Everything here is made up. Purchases are [days ago, amount, price in US dollars, account]. */
const COINS = [
  {
    coin: { id: 'bitcoin', symbol: 'BTC', name: 'Bitcoin' },
    usd: '94200',
    change24h: 2.4,
    purchases: [
      [900, '0.25', '58400', 'Hardware wallet'],
      [410, '0.1125', '68900', 'Exchange'],
      [75, '0.05', '88200', 'Exchange'],
    ],
  },
  {
    coin: { id: 'ethereum', symbol: 'ETH', name: 'Ethereum' },
    usd: '3130',
    change24h: 1.1,
    purchases: [
      [640, '3', '1980', 'Hardware wallet'],
      [130, '1.2', '2750', 'Exchange'],
    ],
  },
  {
    coin: { id: 'solana', symbol: 'SOL', name: 'Solana' },
    usd: '143',
    change24h: -3.2,
    purchases: [[300, '31.5', '151', 'Exchange']],
  },
  {
    coin: { id: 'dogecoin', symbol: 'DOGE', name: 'Dogecoin' },
    usd: '0.1618',
    change24h: -0.8,
    purchases: [[210, '5000', '0.19', 'Exchange']],
  },
  {
    coin: { id: 'shiba-inu', symbol: 'SHIB', name: 'Shiba Inu' },
    usd: '0.00000842',
    change24h: 4.7,
    purchases: [[45, '12000000', '0.0000079', 'Exchange']],
  },
] as const;

/** Prices with no time, since they were never the market's. */
export const SAMPLE_QUOTES: readonly Quote[] = COINS.map(({ coin, usd, change24h }) => ({
  ...coin,
  rank: null,
  usd,
  change24h,
  at: null,
}));

export function sampleEdits(now: number): Edit[] {
  const edits: Edit[] = [];
  for (const { coin, purchases } of COINS) {
    for (const [daysAgo, amount, price, account] of purchases) {
      const date = new Date(now - daysAgo * DAY).toISOString();
      const input = { coin, amount, showIn: null, paid: { price, currency: 'USD' }, date, account };
      edits.push(...addHolding(bookOf(edits), input, { now, newId: () => `sample-${edits.length}` }));
    }
  }
  return edits;
}
