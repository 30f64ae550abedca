import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { netChanges, under } from '../../../testing/import-story';
import { SEEDED } from '../../../testing/properties';

const read = under('UTC_Time,Account,Operation,Coin,Change');
const change = fc.record({
  second: fc.integer({ min: 10, max: 14 }),
  operation: fc.constantFrom('Buy', 'Sell', 'Fee', 'Binance Convert'),
  coin: fc.constantFrom('BTC', 'ETH', 'BNB', 'USDT', 'EUR'),
  units: fc.integer({ min: -50, max: 50 }),
});

it('changes each coin by the exact sum of its rows, however they group', async () => {
  await fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 14 }), (changes) => {
      const file = read(...changes.map((c) => `2023-01-02 03:04:${c.second},Spot,${c.operation},${c.coin},${c.units}`));
      const sums = new Map<string, number>();
      for (const { coin, units } of changes) if (coin !== 'EUR') sums.set(coin, (sums.get(coin) ?? 0) + units);
      const expected = [...sums].filter(([, sum]) => sum !== 0).map(([coin, sum]) => [coin, String(sum)]);
      expect([netChanges(file), file.problems]).toEqual([Object.fromEntries(expected), []]);
    }),
    SEEDED,
  );
});
