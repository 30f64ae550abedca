import { Service, inject } from '@angular/core';
import { catchError, map, of, startWith, switchMap, timer, type Observable } from 'rxjs';
import type { CoinInfo } from '@core/market/api';
import { CATALOGUE } from '@core/market/catalogue';
import { searchCoins } from '@core/market/search';
import { fetchCoins } from '../../device/market-api';
import { Prices } from './prices';
import { Records } from './records';

const TYPING_MS = 250;
const MOST_MATCHES = 20;

export interface Matches {
  readonly coins: readonly CoinInfo[];
  /** `partial` when only the top coins could be searched. */
  readonly state: 'searching' | 'complete' | 'partial';
}

@Service()
export class CoinSearch {
  private readonly prices = inject(Prices);
  private readonly records = inject(Records);

  /** What the device knows comes at once, and the server's answer joins it. Unsubscribing in time asks nothing. */
  find(query: string): Observable<Matches> {
    if (!query.trim()) return of({ coins: this.known().slice(0, 8), state: 'complete' });
    const matches = (found: readonly CoinInfo[], state: Matches['state']): Matches => {
      const coins = searchCoins([...found, ...this.known()], query, MOST_MATCHES);
      // The server also matches in ways of its own.
      const others = found.filter(({ id }) => !coins.some((coin) => coin.id === id));
      return { coins: [...coins, ...others].slice(0, MOST_MATCHES), state };
    };
    return timer(TYPING_MS).pipe(
      switchMap(() => fetchCoins(query)),
      map(({ coins, complete }) => matches(coins, complete === false ? 'partial' : 'complete')),
      catchError(() => of(matches([], 'partial'))),
      startWith(matches([], 'searching')),
    );
  }

  /** By rank. The market's names and ranks replace those that came with the app. */
  private known(): CoinInfo[] {
    const own = [...this.records.summary().coin].map(([id, { symbol, name }]) => ({ id, symbol, name, rank: null }));
    const quoted = [...this.prices.list().quotes.values()].filter(({ id, name }) => name !== id);
    const byId = new Map<string, CoinInfo>([...own, ...CATALOGUE, ...quoted].map((coin) => [coin.id, coin]));
    return [...byId.values()].sort((a, b) => (a.rank ?? Number.MAX_VALUE) - (b.rank ?? Number.MAX_VALUE));
  }
}
