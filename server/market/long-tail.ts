import { waitAtMost } from '../waiting';
import { PATIENCE_MS, type MarketContext } from './context';
import type { Directory } from './directory';
import type { Gates } from './gate';
import type { LongTailPrices } from './long-tail-prices';
import { batchesOf } from './sources/defillama';
import type { Readings } from './sources/reading';

/** DefiLlama's price is worth a second opinion when it is older than this. */
const OLD_MS = 30 * 60_000;

/** Fetches prices of coins outside the snapshot when somebody asks: DefiLlama first, then CoinGecko. */
export class LongTail {
  /** The running look-up of each id, which later callers share. */
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly context: MarketContext,
    private readonly prices: LongTailPrices,
    private readonly directory: Directory,
    private readonly gates: Gates,
  ) {}

  /** Brings these coins up to date, as far as sources and budgets allow. Never fails. */
  async update(ids: readonly string[]): Promise<void> {
    await this.prices.load();
    const needed = ids.filter((id) => !this.prices.isFresh(id) && !this.running.has(id));
    for (const batch of batchesOf(needed)) this.start(batch);
    await Promise.all(ids.map((id) => this.running.get(id)));
  }

  async settled(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private start(asked: string[]): void {
    // A call costs the same when full, so other people's coins ride along and one budget serves many.
    const riders = this.prices.due().filter((id) => !this.running.has(id));
    const [batch = asked] = batchesOf([...new Set([...asked, ...riders])]);
    const lookUp = this.lookUp(asked, batch).finally(() => batch.forEach((id) => this.running.delete(id)));
    for (const id of batch) this.running.set(id, lookUp);
  }

  private async lookUp(asked: string[], batch: string[]): Promise<void> {
    const { sources, now } = this.context;
    const first = this.ask('defillama', asked, batch, (ids) => sources.defillama.prices(ids));
    const answer = await waitAtMost(PATIENCE_MS, first);

    const lacking = asked.filter((id) => hasNoRecentPrice(answer, id, now()));
    // CoinGecko's few calls are not spent on ids that its own list lacks.
    const listed = lacking.filter((id) => !this.directory.hasList || this.isReal(id));
    if (listed.length > 0) await this.ask('coingecko', listed, listed, (ids) => sources.coingecko.prices(ids));
    // A slow DefiLlama is waited for only while it might still add something.
    if (!asked.every((id) => this.prices.isFresh(id) && this.prices.get(id))) await first;
  }

  private async ask(
    source: keyof Gates,
    asked: string[],
    batch: string[],
    fetch: (ids: string[]) => Promise<Readings>,
  ): Promise<Readings | undefined> {
    // Made-up ids must leave some of the budget to real ones.
    const isOptional = !asked.some((id) => this.isReal(id));
    const readings = await this.gates[source].call(() => fetch(batch), { isOptional });
    if (readings) this.prices.record(batch, readings);
    if (readings?.size) await this.prices.save();
    return readings;
  }

  private isReal(id: string): boolean {
    return this.prices.get(id) !== undefined || this.directory.find(id) !== undefined;
  }
}

function hasNoRecentPrice(readings: Readings | undefined, id: string, now: number): boolean {
  return now - (readings?.get(id)?.at ?? 0) > OLD_MS;
}
