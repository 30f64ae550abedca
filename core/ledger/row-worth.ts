import type { Day } from '../history/history';
import { Exact } from '../money/exact';
import { dayOf } from './calendar';
import type { PastPrices } from './past-prices';
import type { GapCause, Valuation } from './results';
import type { Leg, Transaction } from './transaction';

export type CoinLeg = Leg & { coin: string };

export function isCoin(leg: Leg | undefined): leg is CoinLeg {
  return !!leg?.coin;
}

export interface Worth {
  /** 0 where it is unvalued. */
  readonly value: Exact;
  readonly valuation: Valuation;
  /** Why it is unvalued. */
  readonly gap?: GapCause;
}

/** Their close says more about a swap than that of a coin which moves all day. */
export const STABLECOINS: ReadonlySet<string> = new Set(
  (
    'tether usd-coin dai usds binance-usd true-usd paxos-standard gemini-dollar first-digital-usd paypal-usd ' +
    'ethena-usde usd1-wlfi global-dollar ripple-usd frax liquity-usd euro-coin'
  ).split(' '),
);

export function unvalued(gap?: GapCause): Worth {
  return { value: Exact.ZERO, valuation: 'unvalued', gap };
}

export function moneyWorth(amount: string, currency: string, day: Day, prices: PastPrices): Worth {
  const value = prices.money(Exact.of(amount), currency, day);
  return value ? { value, valuation: 'stated' } : unvalued({ kind: 'no-rate', currency });
}

/** What a row is worth without its fee: its fiat leg, else its `value`, else what its type allows. */
export function worthOf(transaction: Transaction, prices: PastPrices): Worth {
  const { type, in: arriving, out: leaving, value } = transaction;
  const day = dayOf(transaction.date);
  const fiat = leaving && !leaving.coin ? leaving : arriving && !arriving.coin ? arriving : undefined;
  if (fiat) return moneyWorth(fiat.amount, fiat.asset, day, prices);
  if (value) return moneyWorth(value.amount, value.currency, day, prices);
  if (type === 'deposit') return unvalued({ kind: 'no-cost' });
  if (type === 'transfer' || type === 'withdrawal') return unvalued();
  return estimate([leaving, arriving].filter(isCoin), day, prices);
}

function estimate(legs: CoinLeg[], day: Day, prices: PastPrices): Worth {
  const leg = [...legs.filter(({ coin }) => STABLECOINS.has(coin)), ...legs].find(
    ({ coin }) => prices.close(coin, day, 0) !== null,
  );
  if (!leg) return unvalued({ kind: 'no-price' });
  const value = prices.coins(Exact.of(leg.amount), leg.coin, day);
  return value ? { value, valuation: 'estimated' } : unvalued({ kind: 'no-rate', currency: 'USD' });
}
