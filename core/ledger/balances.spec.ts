import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { story } from '../testing/ledger-story';
import { fromUnits, SEEDED } from '../testing/properties';
import { BTC, ETH, leg, NOON, TestDevice } from '../testing/test-device';
import { applyEntry } from './balances';
import { inLedgerOrder, type Transaction } from './transaction';

const usd = (amount: string) => ({ amount, asset: 'USD' });

it.each<[string, Partial<Transaction>, Record<string, string>]>([
  ['a purchase with a fiat fee', { type: 'trade', in: leg(ETH, '2'), out: usd('400'), fee: usd('4') }, { ETH: '12' }],
  ['a sale with a coin fee', { type: 'trade', out: leg(ETH, '2'), in: usd('4'), fee: leg(ETH, '0.1') }, { ETH: '7.9' }],
  [
    'a swap whose fee comes out of what arrives',
    { type: 'trade', out: leg(ETH, '2'), in: leg(BTC, '20'), fee: leg(BTC, '1') },
    { ETH: '8', BTC: '19' },
  ],
  ['a transfer', { type: 'transfer', out: leg(ETH, '2'), fee: leg(ETH, '0.1') }, { ETH: '9.9' }],
  ['a deposit of fiat', { in: usd('100') }, { ETH: '10' }],
  ['a sale of more than is held', { type: 'trade', out: leg(ETH, '12'), in: usd('2400') }, {}],
])('applies %s to 10 ETH', (_story, transaction, amounts) => {
  expect(new TestDevice().add(ETH, '10').enter(transaction).amounts).toEqual(amounts);
});

it('applies one entry at a time to balances that the caller keeps', () => {
  const balances = new Map();
  const entries = story('deposit +10 ETH', 'trade -2 ETH +20 BTC fee 1 BTC');
  for (const entry of entries) applyEntry(balances, entry);
  expect([...balances.values()].map(({ symbol, amount, entries }) => [symbol, amount.toFixed(), entries])).toEqual([
    ['ETH', '8', entries],
    ['BTC', '19', [entries[1]]],
  ]);
});

it('agrees to the wei with integer arithmetic, and never repays a shortfall', async () => {
  await fc.assert(
    fc.property(fc.array(fc.bigInt(-(10n ** 27n), 10n ** 27n), { minLength: 1 }), (moves) => {
      const device = new TestDevice();
      let held = 0n;
      for (const wei of moves) {
        device.enter(
          wei < 0n ? { type: 'withdrawal', out: leg(ETH, fromUnits(-wei)) } : { in: leg(ETH, fromUnits(wei)) },
        );
        held = held + wei < 0n ? 0n : held + wei;
      }
      expect(device.amounts['ETH'] ?? '0').toBe(fromUnits(held));
    }),
    SEEDED,
  );
});

it('orders by instant, sequence and id, however the rows arrive and the instants are written', async () => {
  const row = (id: string, date: string, sequence: number) => [id, { type: 'deposit', date, sequence }] as const;
  const rows = [
    row('z', '2026-03-01T12:00:00Z', 2),
    row('B', NOON, 10),
    row('a', '2026-03-01T12:00:00Z', 10),
    row('0', '2026-03-01T12:00:00.001Z', 1),
  ];
  await fc.assert(
    fc.property(fc.shuffledSubarray(rows, { minLength: rows.length }), (shuffled) => {
      expect(inLedgerOrder(new Map(shuffled)).map(({ id }) => id)).toEqual(['z', 'B', 'a', '0']);
    }),
    SEEDED,
  );
});
