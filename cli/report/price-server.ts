import { dailyAnswerSchema } from '@core/history/api';
import type { Day, History, Series } from '@core/history/history';
import { dayOf } from '@core/ledger/calendar';
import type { HistoryNeeded } from '@core/ledger/history-needed';
import { LIMITS } from '@core/limits';
import { marketCoinId, quotesSchema } from '@core/market/api';
import { setTimeout as sleep } from 'node:timers/promises';
import type * as z from 'zod/mini';

const AT_ONCE = 4;
const REPLY_MS = 15_000;
const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 5_000;

/** A little over the minute in which a server's call budgets and its rate limit fill up again. */
const PATIENCE_MS = 75_000;

/** Past prices from a Satchel server, which learns the coins and the first year of each, but no amount. */
export class PriceServer {
  readonly warnings: string[] = [];
  private lastProgressAt = Date.now();

  constructor(
    private readonly url: URL,
    private readonly patienceMs = PATIENCE_MS,
  ) {}

  /** With `withLatest`, each coin's series ends with its current price. */
  async history(needed: HistoryNeeded, withLatest: boolean): Promise<History> {
    const closes = new Map<string, Series>();
    const rates = new Map<string, Series>();
    const coins = [...needed.closes].filter(([id]) => marketCoinId.safeParse(id).success);
    const jobs = [
      ...[...needed.rates].map(([code, from]) => ({ into: rates, name: code, path: `rates/${code}?`, from })),
      ...coins.map(([id, from]) => ({ into: closes, name: id, path: `history/${id}?range=all&`, from })),
    ];
    const work = async (): Promise<void> => {
      for (let job = jobs.shift(); job; job = jobs.shift())
        job.into.set(job.name, await this.series(job.name, job.path, job.from));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    if (withLatest) await this.addLatest(closes);
    return { closes, rates };
  }

  /** Asks again while the answer is not complete, until no series has grown for a long while. */
  private async series(name: string, path: string, from: Day): Promise<Series> {
    let points: Series = [];
    let total = 0;
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const answer = await this.get(`${path}from=${from.slice(0, 4)}-01-01`, dailyAnswerSchema);
      if (answer) {
        const known = answer.total ?? answer.points.length;
        if (known > total) this.lastProgressAt = Date.now();
        total = Math.max(total, known);
        if (answer.points.length >= points.length) points = answer.points;
        if (answer.complete) return points;
      }
      if (Date.now() - this.lastProgressAt > this.patienceMs) {
        this.warnings.push(`The server could not give the whole history of ${name}. Try again later.`);
        return points;
      }
      await sleep(pause);
    }
  }

  private async addLatest(closes: Map<string, Series>): Promise<void> {
    const ids = [...closes.keys()];
    for (let start = 0; start < ids.length; start += LIMITS.quoteIds) {
      const answer = await this.get(`quotes?ids=${ids.slice(start, start + LIMITS.quoteIds).join(',')}`, quotesSchema);
      for (const { id, usd, at } of answer?.coins ?? []) {
        const series = closes.get(id);
        if (series && usd && at && dayOf(at) > (series.at(-1)?.[0] ?? ''))
          closes.set(id, [...series, [dayOf(at), usd]]);
      }
    }
  }

  /** Null if the server is too busy to answer just now. */
  private async get<Answer>(path: string, schema: z.ZodMiniType<Answer>): Promise<Answer | null> {
    const url = new URL(`api/v1/${path}`, this.url);
    let response: Response;
    try {
      response = await fetch(url, { signal: AbortSignal.timeout(REPLY_MS) });
    } catch (error) {
      const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
      const reason = cause?.code ?? cause?.message ?? message;
      throw new Error(`Could not get prices from ${url.origin}: ${reason}.`, { cause: error });
    }
    const body: unknown = await response.json().catch(() => null);
    if (response.status === 429 || response.status === 503) return null;
    if (!response.ok)
      throw new Error(`Could not get prices: ${url.origin}${url.pathname} answered ${response.status}.`);
    const answer = schema.safeParse(body);
    if (!answer.success) throw new Error(`Could not get prices: ${url.origin} does not answer like a Satchel server.`);
    return answer.data;
  }
}
