import { CATALOGUE } from '@core/market/catalogue';
import { Budget, type Allowance } from '../market/budget';
import { PATIENCE_MS, type MarketContext } from '../market/context';
import type { Directory } from '../market/directory';
import { Gate } from '../market/gate';
import type { MarketServices } from '../market/market';
import type { SourceName } from '../market/sources/sources';
import { waitAtMost } from '../waiting';

const CATALOGUED = new Set(CATALOGUE.map(({ id }) => id));

/** These have the first claim on budgets and on the store. */
export const isMajorCoin = (id: string): boolean => CATALOGUED.has(id);

/** The ways to the sources for past prices. Only CoinGecko's budget is shared with current prices, which come first. */
export class Access {
  readonly defillama: Gate;
  readonly coinbase: Gate;
  readonly coingecko: Gate;
  readonly frankfurter: Gate;
  private readonly directory: Directory;

  constructor(context: MarketContext, { holds, gates, directory }: MarketServices) {
    const gate = (source: SourceName, { burst, refillMs }: Allowance): Gate => {
      // As for current prices, a period of a few seconds means a mirror or a test.
      const allowance = { burst, refillMs: refillMs * Math.min(1, context.settings.refreshMs / 60_000) };
      return new Gate(context, holds[source], new Budget(context, `${source}-history`, allowance));
    };
    // A portfolio's first charts take about ten calls a coin. DefiLlama has locked out a burst of some 700.
    this.defillama = gate('defillama', { burst: 120, refillMs: 2_000 });
    this.coinbase = gate('coinbase', { burst: 15, refillMs: 250 });
    this.frankfurter = gate('frankfurter', { burst: 20, refillMs: 3_000 });
    this.coingecko = gates.coingecko;
    this.directory = directory;
  }

  /** CoinGecko's few calls are not spent on ids that its own list lacks. */
  mayBeOnCoinGecko(id: string): boolean {
    return isMajorCoin(id) || !this.directory.hasList || this.directory.find(id) !== undefined;
  }

  async consultDirectory(id: string): Promise<void> {
    if (!isMajorCoin(id)) await waitAtMost(PATIENCE_MS, this.directory.update());
  }
}
