export interface Allowance {
  burst: number;
  /** The time it takes to earn one more call. */
  refillMs: number;
}

/** A token bucket. */
export class Budget {
  private tokens: number;
  private countedAt = 0;

  constructor(
    private readonly allowance: Allowance,
    private readonly now: () => number,
  ) {
    this.tokens = allowance.burst;
  }

  /** Spends one call, if that leaves at least the fraction `reserve` of the burst for callers who matter more. */
  take(reserve = 0): boolean {
    const { burst, refillMs } = this.allowance;
    const now = this.now();
    this.tokens = Math.min(burst, this.tokens + Math.max(0, now - this.countedAt) / refillMs);
    this.countedAt = now;
    if (this.tokens - 1 < reserve * burst) return false;
    this.tokens -= 1;
    return true;
  }
}
