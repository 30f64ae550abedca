import type { RecentAnswer, RecentRange } from '@core/history/api';
import * as z from 'zod';
import { PATIENCE_MS, type MarketContext } from '../market/context';
import { COINBASE_PRODUCTS } from '../market/sources/coinbase';
import { DAY_MS, type Steps, type TimedPoint } from '../market/sources/past-prices';
import { hasElapsed, waitAtMost } from '../waiting';
import { isMajorCoin, type Access } from './access';
import { Shelves, type Draft } from './shelves';

const MINUTE_MS = 60_000;
const RANGES = {
  '1d': { days: 1, stepMs: 15 * MINUTE_MS, freshPeriods: 10 },
  '1w': { days: 7, stepMs: 60 * MINUTE_MS, freshPeriods: 30 },
};
/** For a coin that no source has a chart of. */
const UNKNOWN_PERIODS = 360;

const chartSchema = z.object({ points: z.array(z.tuple([z.number(), z.string()])), checkedAt: z.number() });
type Chart = z.infer<typeof chartSchema>;

/** The last day or week of each coin, from the first source that has it. */
export class RecentPrices {
  private readonly shelves: Shelves<Chart>;
  private readonly range: (typeof RANGES)[RecentRange];

  constructor(
    private readonly context: MarketContext,
    private readonly access: Access,
    range: RecentRange,
  ) {
    this.range = RANGES[range];
    this.shelves = new Shelves(context, {
      name: `chart-${range}`,
      schema: chartSchema,
      empty: { points: [], checkedAt: 0 },
      join: (a, b) => {
        const [older, newer] = a.checkedAt > b.checkedAt && a.checkedAt <= context.now() ? [b, a] : [a, b];
        return newer.points.length > 0 ? newer : { ...newer, points: older.points };
      },
      countPoints: ({ points }) => points.length,
      hasOwnShelf: isMajorCoin,
      isCurrent: (chart, id) => this.isCurrent(chart, id),
      update: (draft, id) => this.update(draft, id),
    });
  }

  async answer(id: string): Promise<RecentAnswer> {
    const chart = await this.shelves.get(id);
    return {
      points: chart.points.map(([ms, usd]) => [new Date(ms).toISOString(), usd]),
      complete: this.isCurrent(chart, id),
    };
  }

  private isCurrent({ points, checkedAt }: Chart, id: string): boolean {
    const periods = points.length > 0 || isMajorCoin(id) ? this.range.freshPeriods : UNKNOWN_PERIODS;
    return !hasElapsed(periods * this.context.settings.refreshMs, checkedAt, this.context.now());
  }

  private async update(draft: Draft<Chart>, id: string): Promise<void> {
    const { sources, now } = this.context;
    const { defillama, coinbase, coingecko } = this.access;
    const { days, stepMs } = this.range;
    const checkedAt = now();
    const start = Math.floor(checkedAt / stepMs) * stepMs - days * DAY_MS;
    const steps: Steps = { start, stepMs, count: (days * DAY_MS) / stepMs + 1 };

    /** Whether the source had a chart, or undefined when it could not be asked. */
    const keep = async (asking: Promise<TimedPoint[] | undefined>): Promise<boolean | undefined> => {
      const answer = await asking;
      const points = answer && onePerStep(answer, steps);
      if (!points || points.length < 2) return points && false;
      draft.add({ points, checkedAt });
      await draft.save();
      return true;
    };

    const first = keep(defillama.call(() => sources.defillama.chart(id, steps), { isOptional: !isMajorCoin(id) }));
    const early = await waitAtMost(
      PATIENCE_MS,
      first.then((hasChart) => ({ hasChart })),
    );
    const isBudgetSpent = early && early.hasChart === undefined && !defillama.isDown;
    if (isBudgetSpent || this.isCurrent(draft.value, id)) return;

    const second = COINBASE_PRODUCTS.has(id) && (await keep(coinbase.call(() => sources.coinbase.chart(id, steps))));
    if (second) return;
    await this.access.consultDirectory(id);
    if (!draft.hasTime) return void (await first);
    const third =
      this.access.mayBeOnCoinGecko(id) &&
      (await keep(coingecko.call(() => sources.coingecko.chart(id, days), { isOptional: true })));
    if (!third && [await first, second, third].every((hasChart) => hasChart === false)) {
      draft.add({ points: [], checkedAt });
    }
  }
}

/** The last point of each step, so that every source gives a chart of the same size. */
function onePerStep(points: readonly TimedPoint[], { start, stepMs }: Steps): TimedPoint[] {
  const byStep = new Map(points.map((point) => [Math.round((point[0] - start) / stepMs), point]));
  return [...byStep].flatMap(([step, point]) => (step >= 0 ? [point] : []));
}
