import type { Health, SourceHealth } from '@core/market/api';
import { VERSION } from '../version';
import type { MarketContext } from './context';
import type { Holds } from './hold';
import type { MarketFeeds } from './market-feeds';
import type { TopMarket } from './top-market';

/** Prices are stale after this many periods, but never sooner than DefiLlama's own delay allows. */
const STALE = { periods: 15, atLeastMs: 15 * 60_000 };

const iso = (time: number | null): string | null => (time === null ? null : new Date(time).toISOString());

/** Reports what is known. It calls no source, so a monitor may ask as often as it likes. */
export async function health({ now, settings }: MarketContext, top: TopMarket, holds: Holds): Promise<Health> {
  const asOf = (await top.known())?.market.asOf ?? null;
  const ageMs = asOf === null ? null : Math.max(0, now() - Date.parse(asOf));

  const sources = (Object.keys(top.feeds) as (keyof MarketFeeds)[]).map((name): [string, SourceHealth] => {
    const { succeededAt, error } = top.feeds[name].state;
    const { until } = holds[name];
    const state = until ? 'rate-limited' : error ? 'failing' : succeededAt ? 'ok' : 'untried';
    return [name, { state, lastSuccessAt: iso(succeededAt), error, heldUntil: iso(until) }];
  });

  const isCurrent = ageMs !== null && ageMs < Math.max(STALE.periods * settings.refreshMs, STALE.atLeastMs);
  const allWork = sources.every(([, { state }]) => state === 'ok');
  return {
    status: !isCurrent ? 'stale' : allWork ? 'ok' : 'degraded',
    version: VERSION,
    prices: { asOf, ageSeconds: ageMs === null ? null : Math.round(ageMs / 1000) },
    sources: Object.fromEntries(sources),
  };
}
