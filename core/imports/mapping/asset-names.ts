import { CATALOGUE } from '../../market/catalogue';
import { TRADED_FIAT } from '../assets';

const TICKERS = new Set(CATALOGUE.map(({ symbol }) => symbol));
/** Names that people still type, though the catalogue has others. */
const EVERYDAY_NAMES = { ether: 'ETH', ripple: 'XRP', 'usd coin': 'USDC', 'binance coin': 'BNB' };
const TICKERS_BY_NAME = new Map<string, string>([
  ...Object.entries(EVERYDAY_NAMES),
  ...CATALOGUE.toReversed().map(({ name, symbol }) => [name.toLowerCase(), symbol] as const),
]);
const QUOTES = ['USDT', 'USDC', 'BUSD', 'FDUSD', 'BTC', 'ETH', ...TRADED_FIAT];
/** A dollar sign is taken for US dollars only when nothing else names the currency. */
const SIGNS = Object.entries({ '€': 'EUR', '£': 'GBP', '₹': 'INR', R$: 'BRL', A$: 'AUD', C$: 'CAD', $: 'USD' });

export function isKnownAsset(text: string): boolean {
  const code = text.toUpperCase();
  return TICKERS.has(code) || TRADED_FIAT.has(code) || TICKERS_BY_NAME.has(text.toLowerCase());
}

/** From `BTC`, `Bitcoin`, `Bitcoin (BTC)` or `BTC (Bitcoin)`. */
export function tickerOf(cell: string): string {
  const text = cell.replace(/\.$/, '');
  const [, outside, inside] = /^([^(]{1,60})\((.{1,60})\)$/.exec(text) ?? [];
  if (outside && inside) return tickerOf(inside === inside.toUpperCase() ? inside : outside.trim());
  return TICKERS.has(text.toUpperCase()) ? text : (TICKERS_BY_NAME.get(text.toLowerCase()) ?? text);
}

/** A coin, and what it was traded against if the text is a pair such as `BTC/EUR` or `ETHUSDT`. */
export function pairOf(text: string): { base: string; quote?: string } {
  if (isKnownAsset(text)) return { base: tickerOf(text) };
  const [, base, quote] = /^([a-z\d]+) ?[-/_] ?([a-z]+)$/i.exec(text) ?? [];
  if (base && quote && isKnownAsset(quote)) return { base, quote };
  const code = text.toUpperCase();
  const ending = QUOTES.find((each) => code.endsWith(each) && TICKERS.has(code.slice(0, -each.length)));
  return ending ? { base: code.slice(0, -ending.length), quote: ending } : { base: tickerOf(text) };
}

/** The currency that a cell or a column's name gives: `€12`, `12 EUR`, `Price (USD)`. */
export function currencyIn(text: string): string | undefined {
  const code = text
    .toUpperCase()
    .split(/[^A-Z]+/)
    .find((word) => QUOTES.includes(word));
  return code ?? SIGNS.find(([sign]) => text.includes(sign))?.[1];
}
