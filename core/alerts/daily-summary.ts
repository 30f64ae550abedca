import type { Formatter } from '../money/format';
import { coins } from '../portfolio/count-words';
import { OLD_PRICE_MS, freshnessOf } from '../portfolio/freshness';
import type { Valuation } from '../portfolio/valuation';
import { ageOf } from '../time/format-time';

export interface SummaryOptions {
  readonly formatter: Formatter;
  readonly hidesAmounts: boolean;
  readonly now: number;
}

/** The words of the daily notification, or null when there is no total to tell. */
export function dailySummary(
  valuation: Valuation,
  { formatter, hidesAmounts, now }: SummaryOptions,
): { title: string; body: string } | null {
  const { total, currency, change, uncounted, withoutChange, holdings } = valuation;
  if (!total) return null;
  const { at, lagging } = freshnessOf(holdings);
  const percent = change && formatter.percent(Math.abs(change.percent));
  const size = change && !hidesAmounts ? `${formatter.money(change.amount.abs(), currency)} (${percent})` : percent;
  const sentences = [
    change && (change.percent === 0 ? 'Unchanged in 24 h' : `${change.percent > 0 ? 'Up' : 'Down'} ${size} in 24 h`),
    change && withoutChange > 0 && `That leaves out ${coins(withoutChange)}`,
    uncounted > 0 && `Incomplete: ${coins(uncounted)} not counted`,
    at !== null && now - at > OLD_PRICE_MS && `Prices from ${ageOf(at, now)}`,
    lagging.size > 0 && `${coins(lagging.size)} at an older price`,
  ];
  return {
    title: hidesAmounts ? 'Your portfolio today' : `Your portfolio: ${formatter.money(total, currency)}`,
    body: sentences.flatMap((sentence) => (sentence ? `${sentence}.` : [])).join(' '),
  };
}
