import { CATALOGUE } from '@core/market/catalogue';

const HEADER =
  'date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note';

export const COINS = CATALOGUE.slice(0, 20);
export const START = Date.parse('2018-01-01');
export const DAYS = 8 * 365 + 2;

/** The cells after the date, for row `index` of `count`. */
type Shape = (random: () => number, index: number, count: number) => string;

const buy = (amount: string, paid: string): string => `trade,Exchange,${amount},BTC,${paid},USD,,,,,,`;
const sell = (amount: string, got: string): string => `trade,Exchange,${got},USD,${amount},BTC,,,,,,`;

export const SHAPES = {
  /** Every kind of row in 20 coins, with fees in fiat and in coins. */
  mixed: (random, index, count) => {
    const pick = Math.floor(random() * COINS.length);
    const [coin, other] = [COINS[pick]?.symbol, COINS[(pick + 1) % COINS.length]?.symbol];
    const [amount, dust] = [(0.1 + random()).toFixed(8), (random() / 500).toFixed(8)];
    const [money, fee] = [(Number(amount) * (80 + random() * 40)).toFixed(2), random().toFixed(2)];
    const kind = index < Math.min(200, count / 2) ? 0 : random();
    if (kind < 0.45) return `trade,Exchange,${amount},${coin},${money},USD,${fee},USD,,,,`;
    if (kind < 0.7) return `trade,Exchange,${money},USD,${amount},${coin},${fee},USD,,,,`;
    if (kind < 0.85) return `trade,Exchange,${amount},${other},${amount},${coin},${dust},${other},${money},USD,,`;
    if (kind < 0.92) return `income,Wallet,${dust},${coin},,,,,${fee},USD,,Staking`;
    if (kind < 0.97) return `transfer,Exchange,,,${amount},${coin},${dust},${coin},,,Wallet,`;
    return `spend,Wallet,,,${dust},${coin},,,${fee},USD,,`;
  },
  /** Half the rows open lots of one coin, and the rest use them up. */
  'many open lots': (random, index, count) =>
    (index < count / 2 ? buy : sell)((1 + random()).toFixed(8), (100 + random() * 900).toFixed(2)),
  /** As above, but every comparison of two lots is a tie. */
  'equal unit costs': (_, index, count) => (index < count / 2 ? buy('3', '100') : sell('2.9', '110')),
  /** A pool that never empties, so each division works on the result of the last. */
  'one long chain': (random, index) =>
    index % 2 === 0 ? buy((1 + random()).toFixed(18), '1000.01') : sell(random().toFixed(18), '700.07'),
  'tiny unit costs': (random, index) =>
    (index % 3 < 2 ? buy : sell)((1e14 * (1 + random())).toFixed(2), (random() / 1e6).toFixed(18)),
} satisfies Record<string, Shape>;

/** The same numbers between 0 and 1 on every run (Park and Miller's generator). */
export function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A ledger CSV of `count` rows, spread over eight years. */
export function ledgerCsv(shape: Shape, count: number): string {
  const random = seededRandom();
  const rows = Array.from({ length: count }, (_, index) => {
    const date = new Date(START + Math.floor((index / count) * DAYS * 86_400) * 1000);
    return `${date.toISOString().slice(0, 19)}Z,${shape(random, index, count)}`;
  });
  return `${HEADER}\n${rows.join('\n')}\n`;
}
