import * as z from 'zod';
import { messageOf } from '../log';
import { cachedDocument, type CachedDocument } from '../store/cached-document';
import { hasElapsed, shared } from '../waiting';
import type { MarketContext } from './context';
import type { Hold } from './hold';

export interface FeedState<Data> {
  /** The last good answer, which a failure leaves alone. */
  data: Data | null;
  triedAt: number;
  succeededAt: number | null;
  /** In a row. */
  failures: number;
  error: string | null;
}

interface FeedOptions<Data> {
  name: string;
  schema: z.ZodType<Data>;
  hold: Hold;
  /** How many refresh periods pass between two good runs. */
  periods: () => number;
  fetch: (previous: Data | null) => Promise<Data>;
  onChange?: () => void;
}

/** A failing feed is tried again after 1, 2, and from then on this many periods. */
const LONGEST_BACK_OFF = 4;

/** One recurring call to a source, with its last good answer, schedule and back-off kept in one document. */
export class Feed<Data> {
  state: FeedState<Data> = { data: null, triedAt: 0, succeededAt: null, failures: 0, error: null };
  private readonly document: CachedDocument<FeedState<Data>>;

  constructor(
    private readonly context: MarketContext,
    private readonly options: FeedOptions<Data>,
  ) {
    const schema = z.object({
      data: options.schema.nullable(),
      triedAt: z.number(),
      succeededAt: z.number().nullable(),
      failures: z.number(),
      error: z.string().nullable(),
    });
    this.document = cachedDocument(context, `feed.${options.name}.v1`, schema);
  }

  get isFailing(): boolean {
    return this.state.failures > 0;
  }

  get isDue(): boolean {
    const { failures, triedAt } = this.state;
    const periods = failures ? Math.min(2 ** (failures - 1), LONGEST_BACK_OFF) : this.options.periods();
    // Half a period early, or a tick that came a moment too soon would cost a whole one.
    return hasElapsed((periods - 0.5) * this.context.settings.refreshMs, triedAt, this.context.now());
  }

  /** Takes up what an earlier run or another instance has stored. */
  readonly load = shared(async () => {
    const stored = await this.document.read();
    if (
      stored &&
      stored.triedAt > this.state.triedAt &&
      (!this.state.triedAt || stored.triedAt <= this.context.now())
    ) {
      this.setState(stored);
    }
  });

  /** Calls the source, unless it has asked for quiet. Never fails. */
  readonly run = shared(async () => {
    const { name, hold, fetch } = this.options;
    const { log, now } = this.context;
    if (await hold.isActive()) return;
    const triedAt = now();
    try {
      const data = await fetch(this.state.data);
      if (await this.isOvertaken(triedAt)) return;
      if (this.isFailing) log(`${name} works again`);
      this.setState({ data, triedAt, succeededAt: now(), failures: 0, error: null });
    } catch (cause) {
      if (this.context.signal?.aborted) return;
      await hold.heed(cause);
      if (await this.isOvertaken(triedAt)) return;
      const error = messageOf(cause);
      if (error !== this.state.error) log(`${name} failed: ${error}`);
      this.setState({ ...this.state, triedAt, failures: this.state.failures + 1, error });
    }
    await this.document.write(this.state);
  });

  /** A call can end long after it began, on an instance that was paused. It must not undo what others stored since. */
  private async isOvertaken(triedAt: number): Promise<boolean> {
    await this.load();
    return this.state.triedAt > triedAt && this.state.triedAt <= this.context.now();
  }

  private setState(state: FeedState<Data>): void {
    this.state = state;
    this.options.onChange?.();
  }
}
