import * as z from 'zod';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import type { MarketContext } from './context';

export interface Allowance {
  burst: number;
  /** The time it takes to earn one more call. */
  refillMs: number;
}

const levelSchema = z.object({ tokens: z.number(), at: z.number() });
type Level = z.infer<typeof levelSchema>;

/** A token bucket that all instances draw on. Two that take at the same instant may spend the same token. */
export class Budget {
  private level: Level;
  private readonly document: CachedDocument<Level>;

  constructor(
    private readonly context: MarketContext,
    name: string,
    private readonly allowance: Allowance,
  ) {
    this.level = { tokens: allowance.burst, at: 0 };
    this.document = cachedDocument(context, `budget.${name}.v1`, levelSchema);
  }

  /** Spends one call, if that leaves at least the fraction `reserve` of the burst for callers who matter more. */
  async take(reserve = 0): Promise<boolean> {
    const needed = 1 + reserve * this.allowance.burst;
    // Refusing from memory keeps a flood away from the store.
    if (this.lowerTo(this.level) < needed) return false;
    const stored = await this.document.read();
    if (this.lowerTo(stored ?? this.level) < needed) return false;
    this.level.tokens -= 1;
    await this.document.write(this.level);
    return true;
  }

  /** Brings our level and `other` up to the present, and keeps the lower. */
  private lowerTo(other: Level): number {
    const { burst, refillMs } = this.allowance;
    const now = this.context.now();
    const refilled = ({ tokens, at }: Level): number => tokens + Math.max(0, now - at) / refillMs;
    this.level = { tokens: Math.min(burst, refilled(this.level), refilled(other)), at: now };
    return this.level.tokens;
  }
}
