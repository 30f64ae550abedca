/** The fiat currencies that the European Central Bank publishes a rate for. */
export const FIAT_CURRENCIES: readonly string[] = (
  'USD EUR GBP AUD BRL CAD CHF CNY CZK DKK HKD HUF IDR ILS INR ISK JPY KRW MXN MYR NOK NZD PHP PLN RON SEK SGD THB ' +
  'TRY ZAR'
).split(' ');

/** Coins that values can be shown in, with their ids. */
export const COIN_CURRENCIES: ReadonlyMap<string, string> = new Map([
  ['BTC', 'bitcoin'],
  ['ETH', 'ethereum'],
]);

export const DEFAULT_CURRENCY = 'USD';
