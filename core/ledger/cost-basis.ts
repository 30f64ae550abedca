import type { Day, History } from '../history/history';
import { Bookkeeper } from './bookkeeper';
import { dayOf } from './calendar';
import { Journal, lotOf } from './journal';
import { costed } from './parcel';
import { PastPrices } from './past-prices';
import type { CostBasis, Method } from './results';
import type { Entry } from './transaction';

export interface CostBasisOptions {
  readonly method: Method;
  /** A fiat currency, or BTC or ETH. Money converts at the rate or close of its own day. */
  readonly currency: string;
  readonly history: History;
  /** Leaves out what happened after the end of this day. */
  readonly until?: Day;
  /**
   * `held` leaves disposals and events empty, and false also lots and accounts. Both are quicker, and give the same
   * totals and gaps.
   */
  readonly detail?: boolean | 'held';
}

/** What was paid for what is held, and what was made on what is gone. `entries` are in ledger order. */
export function costBasis(entries: readonly Entry[], options: CostBasisOptions): CostBasis {
  const { method, currency, history, until, detail = true } = options;
  const journal = new Journal(detail);
  const bookkeeper = new Bookkeeper(method, new PastPrices(history, currency), journal);
  for (const entry of entries) {
    if (until && dayOf(entry.transaction.date) > until) break;
    bookkeeper.apply(entry);
  }

  const positions = [...bookkeeper.pools].map(([coin, pool]) => ({
    coin,
    symbol: pool.symbol,
    ...costed(pool.held),
    lots: detail ? pool.lots().map(({ entry, left }) => lotOf(entry, left)) : [],
    accounts: journal.accountsOf(coin),
  }));
  return { method, currency, positions, cost: bookkeeper.cost().toString(), ...journal.summary() };
}
