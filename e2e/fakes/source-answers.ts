import { EURO_RATES, type FakeCoin } from './coins';

const isTop = ({ rank }: FakeCoin): boolean => rank !== null && rank <= 250;

/** What the real source would answer at `url`, or undefined for a route that we do not fake. */
export function sourceAnswer(url: URL, coins: FakeCoin[]): unknown {
  const [, source, ...rest] = decodeURIComponent(url.pathname).split('/');
  const path = rest.join('/');
  if (source === 'coingecko') return coingecko(path, url.searchParams, coins);
  if (source === 'defillama') return defillama(path, coins);
  if (source === 'kraken' && path === 'Ticker') return kraken(coins);
  if (source === 'frankfurter' && path === 'v1/latest') {
    return { amount: 1, base: 'EUR', date: new Date().toISOString().slice(0, 10), rates: EURO_RATES };
  }
  return undefined;
}

function coingecko(path: string, query: URLSearchParams, coins: FakeCoin[]): unknown {
  const named = ({ id, symbol, name }: FakeCoin): object => ({ id, symbol: symbol.toLowerCase(), name });
  switch (path) {
    case 'coins/markets':
      return coins.filter(isTop).map((coin) => ({
        ...named(coin),
        market_cap_rank: coin.rank,
        current_price: coin.usd,
        price_change_percentage_24h: coin.change,
        last_updated: new Date().toISOString(),
      }));
    case 'coins/list':
      return coins.map(named);
    case 'simple/price': {
      const ids = query.get('ids')?.split(',') ?? [];
      const priced = coins.filter(({ id, usd }) => ids.includes(id) && usd !== null);
      return Object.fromEntries(
        priced.map(({ id, usd, change }) => [id, { usd, usd_24h_change: change, last_updated_at: seconds() }]),
      );
    }
    case 'search': {
      const word = query.get('query')?.toLowerCase() ?? '';
      const found = coins.filter(({ symbol, name }) => `${symbol} ${name}`.toLowerCase().includes(word));
      return { coins: found.map(({ id, symbol, name, rank }) => ({ id, symbol, name, market_cap_rank: rank })) };
    }
    default:
      return undefined;
  }
}

function defillama(path: string, coins: FakeCoin[]): unknown {
  const [, route, keys = ''] = /^(prices\/current|percentage)\/(.+)$/.exec(path) ?? [];
  if (!route) return undefined;
  const entries = coins
    .filter(({ id, usd }) => keys.split(',').includes(`coingecko:${id}`) && usd !== null)
    .map(({ id, symbol, usd, change }) => [
      `coingecko:${id}`,
      route === 'percentage' ? change : { price: usd, symbol, timestamp: seconds(), confidence: 0.99 },
    ]);
  return { coins: Object.fromEntries(entries.filter(([, value]) => value !== null)) };
}

function kraken(coins: FakeCoin[]): unknown {
  // Kraken keeps a dead pair in its list, at a price of 0.
  const pairs = coins.filter(isTop).map(({ symbol, usd }) => {
    const last = (usd ?? 0).toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 });
    return [`${symbol}/USD`, { c: [last, '1.0'], t: [500, 1000] }];
  });
  return { error: [], result: Object.fromEntries(pairs) };
}

function seconds(): number {
  return Math.floor(Date.now() / 1000);
}
