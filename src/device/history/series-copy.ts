import { isCurrent, type KeptDays, type KeptRecent } from '@core/history/kept-series';
import { Unreachable } from '../api';
import { withDatabase } from '../database';

const FIRST_RETRY_MS = 1_000;
const SLOWEST_RETRY_MS = 5 * 60_000;
/** No event tells that a dead Wi-Fi is back, and trying costs the server nothing. */
const SLOWEST_UNREACHABLE_MS = 30_000;

/** One series on this device, and when to ask the server about it next. */
export class SeriesCopy<Kept extends KeptDays | KeptRecent> {
  kept: Kept | undefined;
  isRead = false;
  isFetching = false;
  /** Requests in a row that brought nothing. */
  setbacks = 0;
  private retryAt = 0;

  constructor(
    private readonly key: string,
    private readonly fetchNext: (kept: Kept | undefined) => Promise<Kept>,
    private readonly now: () => number,
  ) {}

  get isCurrent(): boolean {
    return isCurrent(this.kept, this.now());
  }

  /** Whether more is on its way. Not while the server cannot be reached, or keeps having nothing to add. */
  get isLoading(): boolean {
    return !this.isRead || (!this.isCurrent && this.setbacks < 3);
  }

  /** How long until it should be fetched. Infinite when it need not be. */
  get dueInMs(): number {
    return !this.isRead || this.isFetching || this.isCurrent ? Infinity : this.retryAt - performance.now();
  }

  retryNow(): void {
    this.retryAt = 0;
  }

  /** What cannot be read can be fetched again. */
  async read(): Promise<void> {
    const stored = await withDatabase((database) => database.get('series', this.key)).catch(() => undefined);
    // Another tab may have fetched it meanwhile.
    if (!this.kept || isCurrent(stored, this.now())) this.kept = stored as Kept | undefined;
    this.isRead = true;
  }

  /** Never fails. */
  async fetch(): Promise<void> {
    this.isFetching = true;
    let slowestMs = SLOWEST_RETRY_MS;
    try {
      await this.read();
      if (!this.isCurrent) await this.askServer();
    } catch (error) {
      if (error instanceof Unreachable) slowestMs = SLOWEST_UNREACHABLE_MS;
      // Offline or refused. The banner about prices says so already.
      this.setbacks = Math.max(3, this.setbacks + 1);
    }
    this.retryAt = performance.now() + Math.min(FIRST_RETRY_MS * 2 ** this.setbacks, slowestMs);
    this.isFetching = false;
  }

  private async askServer(): Promise<void> {
    const next = await this.fetchNext(this.kept);
    const hasGrown = next.points.length > (this.kept?.points.length ?? 0);
    this.setbacks = next.checked || hasGrown ? 0 : this.setbacks + 1;
    await withDatabase((database) => database.put('series', next, this.key)).catch(console.warn);
    this.kept = next;
  }
}
