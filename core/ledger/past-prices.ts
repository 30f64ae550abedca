import type { Day, History, Series } from '../history/history';
import { COIN_CURRENCIES } from '../money/currencies';
import { Exact } from '../money/exact';
import { daysBetween } from './calendar';

/** How long a rate stands in for the days after it. The longest pause in the ECB's rates, at Easter, is four days. */
export const RATE_CARRY_DAYS = 7;

/** How long a close stands in for the days after it. */
export const CLOSE_CARRY_DAYS = 3;

/** What money and coins were worth on a past day, in one currency. Null means that it is not known. */
export class PastPrices {
  /** Set if the currency is itself a coin. */
  private readonly currencyCoin: string | undefined;

  constructor(
    private readonly history: History,
    readonly currency: string,
  ) {
    this.currencyCoin = COIN_CURRENCIES.get(currency);
  }

  money(amount: Exact, currency: string, day: Day): Exact | null {
    if (currency === this.currency || amount.isZero()) return amount;
    const coin = COIN_CURRENCIES.get(currency);
    if (coin) return this.coins(amount, coin, day);
    const rate = this.rate(currency, day);
    return rate && this.dollars(amount, rate, day);
  }

  coins(amount: Exact, coin: string, day: Day, carryDays = CLOSE_CARRY_DAYS): Exact | null {
    if (coin === this.currencyCoin) return amount;
    const close = this.close(coin, day, carryDays);
    return close && this.dollars(amount.times(close), Exact.ONE, day);
  }

  /** In US dollars. */
  close(coin: string, day: Day, carryDays = CLOSE_CARRY_DAYS): Exact | null {
    return figureOn(this.history.closes.get(coin), day, carryDays);
  }

  private rate(currency: string, day: Day): Exact | null {
    return currency === 'USD' ? Exact.ONE : figureOn(this.history.rates.get(currency), day, RATE_CARRY_DAYS);
  }

  /** Converts `amount / per` dollars. Keeping the fraction lets it divide once. */
  private dollars(amount: Exact, per: Exact, day: Day): Exact | null {
    if (this.currencyCoin) {
      const close = this.close(this.currencyCoin, day);
      return close && amount.scaled(Exact.ONE, per.times(close));
    }
    const rate = this.rate(this.currency, day);
    return rate && (per === Exact.ONE ? amount.times(rate) : amount.scaled(rate, per));
  }
}

/** The figure of `day`, or else the last one of the `carryDays` before it. */
function figureOn(series: Series | undefined, day: Day, carryDays: number): Exact | null {
  if (!series) return null;
  let after = 0;
  for (let end = series.length; after < end;) {
    const middle = (after + end) >> 1;
    if ((series[middle]?.[0] ?? '') <= day) after = middle + 1;
    else end = middle;
  }
  const point = series[after - 1];
  if (!point || (point[0] !== day && daysBetween(point[0], day) > carryDays)) return null;
  const figure = Exact.of(point[1]);
  return figure.isZero() ? null : figure;
}
