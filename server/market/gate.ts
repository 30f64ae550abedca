import { LIMITS } from '@core/limits';
import { hasElapsed } from '../waiting';
import { Budget } from './budget';
import type { MarketContext } from './context';
import type { Hold, Holds } from './hold';

const LONGEST_REST_MS = 5_000;

/**
 * The way to a source for calls that a visitor causes. The snapshot does not pass through it, so visitors can neither
 * spend the snapshot's calls nor put it into back-off with a request that the source dislikes.
 */
export class Gate {
  private failedAt = 0;

  constructor(
    private readonly context: MarketContext,
    private readonly hold: Hold,
    private readonly budget: Budget,
  ) {}

  /** Whether the source has just failed or has asked for quiet, as against the budget being spent. */
  get isDown(): boolean {
    const { now, settings } = this.context;
    const hasRested = hasElapsed(Math.min(settings.refreshMs / 2, LONGEST_REST_MS), this.failedAt, now());
    return !hasRested || this.hold.until !== null;
  }

  /** Undefined when the source could not be asked, or failed. An optional call leaves a quarter of the budget. */
  async call<T>(work: () => Promise<T>, { isOptional = false } = {}): Promise<T | undefined> {
    const { now } = this.context;
    if (this.isDown) return undefined;
    if (!(await this.budget.take(isOptional ? 0.25 : 0)) || (await this.hold.isActive())) return undefined;
    const deadline = now() + LIMITS.sourceReplyMs;
    try {
      return await work();
    } catch (error) {
      // An instance that was paused learns of a timeout late, and has had its rest by then.
      this.failedAt = Math.min(now(), deadline);
      // Not logged: the source's message may repeat the coin or the search.
      await this.hold.heed(error);
      return undefined;
    }
  }
}

export interface Gates {
  defillama: Gate;
  coingecko: Gate;
}

export function createGates(context: MarketContext, holds: Holds): Gates {
  const { refreshMs, coingeckoKey } = context.settings;
  // A period of a few seconds means a mirror or a test, where caches expire sooner and calls must keep up.
  const every = (ms: number): number => Math.min(ms, 2 * refreshMs);
  // Without a key CoinGecko allows about five calls a minute. With one, the limit is 10,000 a month.
  const coingecko = coingeckoKey ? { burst: 20, refillMs: 8 * refreshMs } : { burst: 4, refillMs: every(20_000) };
  const defillama = { burst: 12, refillMs: every(6_000) };
  return {
    defillama: new Gate(context, holds.defillama, new Budget(context, 'defillama', defillama)),
    coingecko: new Gate(context, holds.coingecko, new Budget(context, 'coingecko', coingecko)),
  };
}
