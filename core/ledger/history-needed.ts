import type { Day } from '../history/history';
import { COIN_CURRENCIES, FIAT_CURRENCIES } from '../money/currencies';
import { addDays, dayOf } from './calendar';
import { CLOSE_CARRY_DAYS, RATE_CARRY_DAYS } from './past-prices';
import type { Entry } from './transaction';

export interface HistoryNeeded {
  /** From which day, by coin id. Bitcoin is among them, as the benchmark; custom and unidentified coins are not. */
  readonly closes: ReadonlyMap<string, Day>;
  /** From which day, by currency. Only those that have published rates, and never USD. */
  readonly rates: ReadonlyMap<string, Day>;
}

/** The past prices that cost basis, timeline and returns in `currency` can use. `entries` are in ledger order. */
export function historyNeeded(entries: readonly Entry[], currency: string): HistoryNeeded {
  const closes = new Map<string, Day>();
  const rates = new Map<string, Day>();

  const needCoin = (coin: string, date: string): void => {
    if (!closes.has(coin) && hasCloses(coin)) closes.set(coin, addDays(dayOf(date), -CLOSE_CARRY_DAYS));
  };
  const needCurrency = (code: string, date: string): void => {
    const coin = COIN_CURRENCIES.get(code);
    if (coin) needCoin(coin, date);
    else if (!rates.has(code) && hasRates(code)) rates.set(code, addDays(dayOf(date), -RATE_CARRY_DAYS));
  };

  for (const { transaction } of entries) {
    const { date, value } = transaction;
    needCoin('bitcoin', date);
    needCurrency(currency, date);
    if (value) needCurrency(value.currency, date);
    for (const leg of [transaction.in, transaction.out, transaction.fee]) {
      if (leg?.coin) needCoin(leg.coin, date);
      else if (leg) needCurrency(leg.asset, date);
    }
  }
  return { closes, rates };
}

/** The keys of `historyNeeded`, from the coins and currencies that a ledger names. It does not go over the entries. */
export function seriesNeeded(
  coins: readonly string[],
  codes: readonly string[],
): { closes: string[]; rates: string[] } {
  const asCoins = codes.flatMap((code) => COIN_CURRENCIES.get(code) ?? []);
  return {
    closes: [...new Set(['bitcoin', ...asCoins, ...coins])].filter(hasCloses),
    rates: [...new Set(codes)].filter(hasRates),
  };
}

function hasCloses(coin: string): boolean {
  return !coin.includes(':');
}

function hasRates(code: string): boolean {
  return code !== 'USD' && FIAT_CURRENCIES.includes(code);
}
