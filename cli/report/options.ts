import { TRADED_FIAT } from '@core/imports/assets';
import { quoted } from '@core/imports/cells';
import { readTime } from '@core/imports/reading/dates';
import type { Day } from '@core/history/history';
import { METHODS, type Method } from '@core/ledger/results';
import { currencyCode, type Entry } from '@core/ledger/transaction';
import { COIN_CURRENCIES } from '@core/money/currencies';
import { parseArgs } from 'node:util';
import { FILE_FLAGS, fileOptions, type FileOptions } from '../files/flags';

export interface ReportOptions {
  readonly files: FileOptions;
  readonly method: Method;
  readonly currency: string | undefined;
  readonly prices: URL | undefined;
  readonly at: Day | undefined;
  readonly json: boolean;
}

export function readOptions(args: string[]): ReportOptions {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...FILE_FLAGS, method: text, currency: text, prices: text, at: text, json: { type: 'boolean' } },
  });
  const { at, json = false } = values;
  const files = fileOptions('report', positionals, values);

  const method = METHODS.find((name) => name === (values.method ?? 'fifo').toLowerCase());
  if (!method) throw new Error(`--method must be one of ${METHODS.join(', ')}, not ${quoted(values.method ?? '')}.`);

  const currency = values.currency?.toUpperCase();
  if (currency !== undefined && !TRADED_FIAT.has(currency) && !COIN_CURRENCIES.has(currency))
    throw new Error(`--currency must be a fiat currency such as EUR, or BTC or ETH, not ${quoted(currency)}.`);

  if (at !== undefined && !(/^\d{4}-\d\d-\d\d$/.test(at) && readTime(at, 'ymd')))
    throw new Error(`--at must be a date such as 2025-12-31, not ${quoted(at)}.`);

  const prices = values.prices === undefined ? undefined : serverUrl(values.prices);
  return { files, method, currency, prices, at, json };
}

function serverUrl(text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new Error('--prices must be the address of a Satchel server, such as http://localhost:8080.');
  const url = new URL(text);
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

/** The currencies that the entries use, the most used first. */
export function currenciesOf(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const { transaction } of entries) {
    const fiatLeg = [transaction.out, transaction.in, transaction.fee].find((leg) => leg && !leg.coin);
    const currency = fiatLeg?.asset ?? transaction.value?.currency;
    if (currency) counts.set(currency, (counts.get(currency) ?? 0) + 1);
  }
  const used = [...counts].sort(([, a], [, b]) => b - a).map(([currency]) => currency);
  // A ledger can mark any text as fiat.
  return used.filter((currency) => currencyCode.safeParse(currency).success);
}
