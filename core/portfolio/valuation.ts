import type { Entry } from '../ledger/transaction';
import { DEFAULT_CURRENCY } from '../money/currencies';
import { ONE, ZERO, type Decimal } from '../money/decimal';
import { heldCoins, mainCurrencyOf } from '../records/book';
import type { Summary } from '../records/summary';
import type { PriceList } from './price-list';
import { canShowIn, changeOf, priceOf, type Change, type Priced } from './pricing';

export interface Coin {
  readonly id: string;
  readonly symbol: string;
  readonly name: string;
}

export interface Holding {
  readonly coin: Coin;
  readonly amount: Decimal;
  /** Null when valued from a summary, which lacks them. */
  readonly entries: readonly Entry[] | null;
  /** In the holding's own currency, or while that has no rate, in the total's or that of its manual price. */
  readonly shown: Priced | null;
  readonly change: Change | null;
  /** In the total's currency. */
  readonly counted: Priced | null;
}

export interface Valuation {
  readonly holdings: readonly Holding[];
  /** The main currency, or US dollars while that has no rate and manual prices cannot make up for it. */
  readonly currency: string;
  /** Null when no holding has a price: that is not the same as being worth nothing. */
  readonly total: Decimal | null;
  readonly change: Change | null;
  /** Holdings left out of the total for want of a price. */
  readonly uncounted: number;
  /** Holdings in the total, but left out of the change for want of a price 24 hours earlier. */
  readonly withoutChange: number;
}

export function coinOf(id: string, book: Summary, prices: PriceList): Coin | null {
  const symbol = book.balances.get(id)?.symbol;
  const quote = prices.quotes.get(id);
  // A source that knows only the price names the coin by its id.
  const named = (quote?.name === id ? book.coin.get(id) : null) ?? quote ?? book.coin.get(id);
  if (named) return { id, symbol: named.symbol, name: named.name };
  return symbol === undefined ? null : { id, symbol, name: symbol };
}

export function totalCurrencyOf(book: Summary, prices: PriceList): string {
  const main = mainCurrencyOf(book);
  if (canShowIn(main, prices)) return main;
  const held = heldCoins(book);
  const pricedIn = (currency: string): number => held.filter((id) => priceOf(id, ZERO, currency, book, prices)).length;
  const inMain = pricedIn(main);
  return inMain === held.length || inMain > pricedIn(DEFAULT_CURRENCY) ? main : DEFAULT_CURRENCY;
}

export function holdingOf(coin: Coin, currency: string, book: Summary, prices: PriceList): Holding {
  const { amount, entries = null } = book.balances.get(coin.id) ?? { amount: ZERO, entries: [] };
  const counted = priceOf(coin.id, amount, currency, book, prices);
  const pricedIn = (other?: string): Priced | null => (other ? priceOf(coin.id, amount, other, book, prices) : null);
  const shown = pricedIn(book.holding.get(coin.id)?.showIn) ?? counted ?? pricedIn(book.price.get(coin.id)?.currency);
  // A coin that is only watched still moves, by what one of it does.
  const moving = shown && amount.isZero() ? priceOf(coin.id, ONE, shown.currency, book, prices) : shown;
  return { coin, amount, entries, shown, counted, change: moving && changeOf(moving.value, moving.valueBefore) };
}

export function valuationOf(book: Summary, prices: PriceList): Valuation {
  const currency = totalCurrencyOf(book, prices);
  const coins = heldCoins(book).flatMap((id) => coinOf(id, book, prices) ?? []);
  const holdings = coins.map((coin) => holdingOf(coin, currency, book, prices));
  const counted = holdings.flatMap((holding) => holding.counted ?? []);
  const comparable = counted.filter(({ valueBefore }) => valueBefore !== null);
  return {
    holdings,
    currency,
    total: counted.length ? sum(counted.map(({ value }) => value)) : null,
    change: changeOf(
      sum(comparable.map(({ value }) => value)),
      sum(comparable.map(({ valueBefore }) => valueBefore ?? ZERO)),
    ),
    uncounted: holdings.length - counted.length,
    withoutChange: counted.length - comparable.length,
  };
}

function sum(figures: Decimal[]): Decimal {
  return figures.reduce((total, figure) => total.plus(figure), ZERO);
}
