// A search in Activity runs on every keystroke, so it is set against work that the app does only once for each change.
import { NO_FILTER, matching, type Filter } from '../core/activity/filter';
import { bookOf } from '../core/records/book';
import type { Edit } from '../core/records/record';
import { median } from './median';

const ROWS = 100_000;
const COINS = 20;

function purchase(index: number): Edit {
  const coin = `coin-${index % COINS}`;
  const data = {
    type: 'trade',
    date: new Date(Date.UTC(2018, 0, 1) + index * 2_000_000).toISOString(),
    sequence: index,
    account: index % 3 ? 'Kraken' : 'Cold wallet',
    in: { amount: `0.${index}`, asset: coin.toUpperCase(), coin },
    out: { amount: `${index % 997}.25`, asset: 'USD' },
    note: `Order ${index}`,
  } as const;
  return { kind: 'transaction', id: `row-${index}`, data };
}

function msOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export async function benchActivity(): Promise<void> {
  const edits = Array.from({ length: ROWS }, (_, index) => purchase(index));
  const { entries, balances } = bookOf(edits);
  const names = new Map([...balances.keys()].map((id) => [id, id]));
  const typicalMs = (work: () => unknown): number => median(Array.from({ length: 5 }, () => msOf(work)));
  const filtering = (filter: Partial<Filter>) => () => matching(entries, { ...NO_FILTER, ...filter }, names);

  const baseline = typicalMs(() => bookOf(edits));
  const figures = {
    'first keystroke of a search': msOf(filtering({ search: 'k' })),
    'a later keystroke': typicalMs(filtering({ search: 'kraken 4711' })),
    'account, type and date': typicalMs(filtering({ account: 'Kraken', type: 'buy', from: '2020-01-01' })),
  };
  console.log(`Activity, ${ROWS.toLocaleString('en')} rows. Sorting and summing them takes ${baseline.toFixed(0)} ms.`);
  for (const [name, ms] of Object.entries(figures)) {
    console.log(`  ${name}: ${ms.toFixed(0)} ms, ${(ms / baseline).toFixed(2)} times that`);
  }
  console.log();
}
