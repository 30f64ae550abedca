export interface FakeCoin {
  id: string;
  symbol: string;
  name: string;
  rank: number | null;
  usd: number | null;
  change: number | null;
}

type Row = [id: string, symbol: string, name: string, rank: number | null, usd: number | null, change: number | null];

const ROWS: Row[] = [
  ['bitcoin', 'BTC', 'Bitcoin', 1, 64039, 2.4],
  ['ethereum', 'ETH', 'Ethereum', 2, 1805.9, 1.1],
  ['tether', 'USDT', 'Tether', 3, 1, 0],
  ['solana', 'SOL', 'Solana', 7, 82.56, -3.2],
  ['dogecoin', 'DOGE', 'Dogecoin', 11, 0.075344, -0.8],
  ['shiba-inu', 'SHIB', 'Shiba Inu', 35, 0.00000446, 0.5],
  ['uniswap', 'UNI', 'Uniswap', 40, 3.2, 4],
  // Outside the top 250: one that shares a ticker, and one that is listed but has no price.
  ['unicorn-token', 'UNI', 'Unicorn Token', 4812, 0.0125, -12],
  ['kestrel', 'KST', 'Kestrel', null, null, null],
];

/** A fresh copy, for one fake to change. */
export function fakeCoins(): Map<string, FakeCoin> {
  return new Map(ROWS.map(([id, symbol, name, rank, usd, change]) => [id, { id, symbol, name, rank, usd, change }]));
}

/** Per euro, as the ECB publishes them. Per dollar that is 0.8 EUR, 0.75 GBP, 150 JPY and 90 INR. */
export const EURO_RATES = { USD: 1.25, GBP: 0.9375, JPY: 187.5, INR: 112.5, CHF: 1, CAD: 1.75, AUD: 1.875 };
