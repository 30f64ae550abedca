import { NO_HISTORY, type Day, type History } from '@core/history/history';
import { costBasis } from '@core/ledger/cost-basis';
import { PastPrices } from '@core/ledger/past-prices';
import type { CostBasis, Gap, Method, Position } from '@core/ledger/results';
import type { Entry } from '@core/ledger/transaction';
import { Exact } from '@core/money/exact';
import { periodReturns, type PeriodReturns } from '@core/returns/period-returns';
import { timeline } from '@core/returns/timeline';

export interface Holding extends Position {
  readonly value: string | null;
}

export interface Figures {
  readonly basis: CostBasis;
  readonly holdings: readonly Holding[];
  readonly returns: PeriodReturns | null;
  readonly warnings: readonly string[];
}

/** Past prices, and the day to value the holdings on. */
export interface Market {
  readonly history: History;
  readonly day: Day;
}

export function figuresOf(entries: readonly Entry[], method: Method, currency: string, market?: Market): Figures {
  const history = market?.history ?? NO_HISTORY;
  const basis = costBasis(entries, { method, currency, history, detail: false });
  const warnings = basis.gaps.map((gap) => `${gap.entryId}: ${describe(gap, currency, !!market)}`);
  const held = basis.positions.filter(({ amount }) => amount !== '0');
  if (!market) return { basis, holdings: held.map((coin) => ({ ...coin, value: null })), returns: null, warnings };

  const { day } = market;
  const prices = new PastPrices(history, currency);
  const holdings = held.map((position) => {
    const { coin, symbol, amount } = position;
    const value = prices.coins(Exact.of(amount), coin, day)?.toString() ?? null;
    if (value === null) warnings.push(`${symbol} has no price in ${currency} on ${day}, so it has no value here.`);
    else if (prices.close(coin, day, 0) === null) warnings.push(`${symbol} is valued at a close from before ${day}.`);
    return { ...position, value };
  });

  const returns = periodReturns(timeline(entries, { method, currency, history, until: day }));
  if (returns?.isIncomplete) {
    const symbols = new Map(basis.positions.map(({ coin, symbol }) => [coin, symbol]));
    const { unpricedCoins, unvaluedRows } = returns;
    const causes = [
      unpricedCoins.length > 0 &&
        `some days have no price for ${unpricedCoins.map((id) => symbols.get(id)).join(', ')}`,
      unvaluedRows.length > 0 && `the money moved is not known for ${unvaluedRows.length} of the rows`,
    ];
    warnings.push(`The returns are incomplete: ${causes.filter(Boolean).join(', and ')}.`);
  }
  return { basis, holdings, returns, warnings };
}

function describe(gap: Gap, currency: string, hasPrices: boolean): string {
  const orPrices = hasPrices ? '' : ', or use --prices';
  switch (gap.kind) {
    case 'oversold':
      return `This takes ${gap.shortfall} ${gap.symbol} more than is held, so that shortfall has cost 0. An earlier row is missing, or rows are out of order.`;
    case 'no-cost':
      return `This deposit of ${gap.symbol} has no value, so its cost is unknown and counts as 0.`;
    case 'no-price':
      return `This row has no value and ${gap.symbol} has no price that day, so it is unvalued. Fill in its value${orPrices}.`;
    case 'no-rate':
      return `There is no rate from ${gap.currency} to ${currency} that day, so this row is unvalued. Write it in ${currency}${orPrices}.`;
  }
}
