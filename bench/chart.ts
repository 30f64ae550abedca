import type { Series } from '@core/history/history';
import { addDays, dayOf } from '@core/ledger/calendar';
import { periodReturns } from '@core/returns/period-returns';
import { timeline } from '@core/returns/timeline';
import { readText } from '@core/testing/read-text';
import { COINS, DAYS, ledgerCsv, seededRandom, SHAPES, START } from './ledger-data';
import { median } from './median';

const ROUNDS = 7;

/** The whole daily chart with TWR and XIRR, against parsing the JSON of the prices that it is drawn from. */
export async function benchChart(): Promise<void> {
  const random = seededRandom();
  const days = Array.from({ length: DAYS }, (_, index) => addDays(dayOf(new Date(START).toISOString()), index));
  const seriesAround = (level: number): Series => days.map((day) => [day, (level * (0.9 + random() / 5)).toFixed(6)]);
  const history = {
    closes: new Map(COINS.map(({ id }) => [id, seriesAround(100)])),
    rates: new Map([['EUR', seriesAround(0.9)]]),
  };
  const { transactions } = readText(ledgerCsv(SHAPES.mixed, 2_000));
  const entries = transactions.map(({ identity, transaction }) => ({ id: identity, transaction }));

  const json = JSON.stringify([...history.closes]);
  const baseline = time(() => JSON.parse(json));
  console.log(`Daily chart, TWR and XIRR: ${entries.length} transactions, ${COINS.length} coins, ${DAYS} days`);
  console.log(`  ${"parsing the prices' JSON".padEnd(26)}${baseline.toFixed(0).padStart(5)} ms`);
  for (const currency of ['USD', 'EUR', 'BTC']) {
    const ms = time(() => {
      const returns = periodReturns(timeline(entries, { method: 'fifo', currency, history, until: days.at(-1) ?? '' }));
      if (!returns || returns.isIncomplete || returns.xirr === null) throw new Error('The returns are not complete.');
    });
    console.log(
      `  ${`in ${currency}`.padEnd(26)}${ms.toFixed(0).padStart(5)} ms   ratio ${(ms / baseline).toFixed(1)}`,
    );
  }
  console.log();
}

function time(work: () => unknown): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(rounds);
}
