import type { Day } from '@core/history/history';
import { dayOf } from '@core/ledger/calendar';
import { historyNeeded } from '@core/ledger/history-needed';
import type { Entry } from '@core/ledger/transaction';
import { DEFAULT_CURRENCY } from '@core/money/currencies';
import { plainText } from '@server/log';
import { readLedgerFiles } from '../files/ledger-files';
import { figuresOf, type Figures, type Market } from './figures';
import { currenciesOf, readOptions } from './options';

const WARNINGS_SHOWN = 50;

export async function report(args: string[]): Promise<void> {
  const { files, method, prices, at, json, currency: chosen } = readOptions(args);
  const ledger = readLedgerFiles(files);
  if (!files.skipsBadRows) stopAtProblems(ledger.problems);
  const entries = at ? ledger.entries.filter(({ transaction }) => dayOf(transaction.date) <= at) : ledger.entries;
  const used = chosen ? [] : currenciesOf(ledger.entries);
  const currency = chosen ?? used[0] ?? DEFAULT_CURRENCY;
  const market = prices && (await fetchMarket(prices, entries, currency, at));
  const figures = figuresOf(entries, method, currency, market);
  const warnings = [
    ...(used.length > 1
      ? [`The rows use ${used.join(', ')}. This is in ${currency}; --currency chooses another.`]
      : []),
    ...ledger.problems.map((problem) => `${problem} The row is left out.`),
    ...ledger.warnings,
    ...(market?.warnings ?? []),
    ...figures.warnings,
  ];

  if (json) console.log(jsonOf(figures, warnings));
  else {
    const why = chosen ? '' : used.length > 0 ? ' (as most rows are)' : ' (the default)';
    const when = at ? `, at the end of ${at} UTC` : '';
    const { tableOf } = await import('./table');
    console.log(
      tableOf(
        figures,
        `In ${currency}${why}, by ${method === 'average' ? 'average cost' : method.toUpperCase()}${when}`,
      ),
    );
  }
  for (const warning of warnings.slice(0, WARNINGS_SHOWN)) console.error(`Warning: ${plainText(warning, 1000)}`);
  if (warnings.length > WARNINGS_SHOWN)
    console.error(`There are ${warnings.length - WARNINGS_SHOWN} more warnings. The output of --json lists them all.`);
}

/** Every figure after a row that is missing might be wrong. */
function stopAtProblems(problems: readonly string[]): void {
  if (problems.length === 0) return;
  const count =
    problems.length > 1 ? `${problems.length} rows are not understood: satchel convert lists them, and ` : '';
  throw new Error(`${problems[0]} (${count}--skip-bad-rows leaves such rows out.)`);
}

async function fetchMarket(
  url: URL,
  entries: readonly Entry[],
  currency: string,
  at: Day | undefined,
): Promise<Market & { warnings: readonly string[] }> {
  const today = dayOf(new Date().toISOString());
  const day = at && at < today ? at : today;
  const server = new (await import('./price-server')).PriceServer(url);
  const history = await server.history(historyNeeded(entries, currency), day === today);
  return { history, day, warnings: server.warnings };
}

function jsonOf({ basis, holdings, returns }: Figures, warnings: readonly string[]): string {
  const { currency, method, realized, income, fees } = basis;
  const text = JSON.stringify(
    {
      currency,
      method,
      holdings: holdings.map(({ coin, symbol, amount, cost, value }) => ({ id: coin, symbol, amount, cost, value })),
      realized: { proceeds: realized.proceeds, cost: realized.cost, gain: realized.gain },
      income,
      fees,
      returns: returns && { twr: returns.twr, xirr: returns.xirr },
      estimatedRows: basis.estimatedRows.length,
      unvaluedRows: basis.unvaluedRows.length,
      warnings,
    },
    null,
    2,
  );
  // JSON leaves these as they are, and a terminal would obey them.
  return text.replace(
    /[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
