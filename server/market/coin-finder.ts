import type { CoinInfo, CoinSearch } from '@core/market/api';
import { searchCoins } from '@core/market/search';
import { LRUCache } from 'lru-cache';
import { waitAtMost } from '../waiting';
import { ANSWER_WITHIN_MS, PATIENCE_MS, type MarketContext } from './context';
import type { Directory } from './directory';
import type { Gate } from './gate';
import type { TopMarket } from './top-market';

const RESULTS = 25;
const DAY_MS = 86_400_000;

/** Searches the top coins and the directory. CoinGecko's own search adds ranks, while the budget lasts. */
export class CoinFinder {
  /** Callers who ask for a word that is being fetched share that call. A failure is not kept. */
  private readonly searches: LRUCache<string, CoinInfo[]>;
  /** Complete answers, for one period. Going through 18,000 names takes some 15 ms. */
  private readonly answers: LRUCache<string, Required<CoinSearch>>;

  constructor(
    { sources, settings }: MarketContext,
    private readonly top: TopMarket,
    private readonly directory: Directory,
    gate: Gate,
  ) {
    this.answers = new LRUCache({ max: 500, ttl: settings.refreshMs });
    this.searches = new LRUCache({
      max: 500,
      ttl: DAY_MS,
      ignoreFetchAbort: true,
      fetchMethod: async (word) => {
        const coins = await gate.call(() => sources.coingecko.search(word), { isOptional: directory.hasList });
        directory.learn(coins ?? []);
        return coins;
      },
    });
  }

  async search(query: string): Promise<Required<CoinSearch>> {
    const word = query.toLowerCase();
    const known = this.answers.get(word);
    if (known) return known;
    const answer = await this.lookUp(word);
    if (answer.complete) this.answers.set(word, answer);
    return answer;
  }

  private async lookUp(word: string): Promise<Required<CoinSearch>> {
    const listing = this.directory.update();
    // One letter matches too much to be worth a call.
    const searching = word.length > 1 ? this.searches.fetch(word) : Promise.resolve(undefined);
    const both = Promise.all([listing, searching]);
    await waitAtMost(PATIENCE_MS, both);
    if (!this.directory.hasList && !this.searches.has(word)) await waitAtMost(ANSWER_WITHIN_MS - PATIENCE_MS, both);

    const found = this.searches.get(word);
    const matches = searchCoins([...(await this.top.coins()), ...this.directory.all()], word, RESULTS);
    // CoinGecko also finds coins by former names, which nothing of ours matches.
    const others = found?.filter((coin) => !matches.some(({ id }) => id === coin.id)) ?? [];
    return {
      coins: [...matches, ...others].slice(0, RESULTS),
      complete: this.directory.hasList || found !== undefined,
    };
  }
}
