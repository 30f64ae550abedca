import { dailySummary } from '@core/alerts/daily-summary';
import { Formatter } from '@core/money/format';
import { withQuotes, withRates, type PriceList } from '@core/portfolio/price-list';
import { valuationOf } from '@core/portfolio/valuation';
import { heldCoins } from '@core/records/book';
import { PATIENCE_MS } from '../device/api';
import { deviceLocale } from '../device/locale';
import { fetchMarket, fetchQuotes } from '../device/market-api';
import { readPreferences } from '../device/stored-preferences';
import { readPrices, updatePrices } from '../device/stored-prices';
import { currentSummary } from '../device/stored-summary';

/** Works the total out here, since the server does not know it. */
export async function summaryText(): Promise<ReturnType<typeof dailySummary>> {
  const [summary, { hidesAmounts }] = await Promise.all([currentSummary(), readPreferences()]);
  // Older prices will do: the text then gives their age.
  const serverTime = await refreshPrices(heldCoins(summary)).catch(console.warn);
  const options = { formatter: new Formatter(deviceLocale()), hidesAmounts, now: serverTime ?? Date.now() };
  return dailySummary(valuationOf(summary, await readPrices()), options);
}

/** Resolves to the server's time, by which the age of its prices is measured. */
async function refreshPrices(held: readonly string[]): Promise<number> {
  const deadline = AbortSignal.timeout(PATIENCE_MS);
  const { body: market, sentAt } = await fetchMarket(deadline);
  const now = sentAt ?? Date.now();
  await updatePrices((list): PriceList => withRates(withQuotes(list, market.coins, now), market));
  const longTail = held.filter((id) => !market.coins.some((coin) => coin.id === id && coin.usd));
  const { coins } = await fetchQuotes(longTail, deadline);
  await updatePrices((list) => withQuotes(list, coins, now));
  return now;
}
