import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/properties';
import { BTC, ETH, SHIB, leg } from '../testing/test-device';
import { bookOf, type Book } from './book';
import { bookWith } from './book-update';
import type { Edit } from './record';

const someLeg = fc.option(
  fc
    .tuple(fc.constantFrom(BTC, ETH, SHIB), fc.constantFrom('1', '2.5', '4'))
    .map(([coin, amount]) => leg(coin, amount)),
  { nil: undefined, freq: 2 },
);
const transaction = fc.record({
  date: fc.constantFrom('2025-01-01T00:00:00Z', '2025-01-01T00:00:00.5Z', '2025-01-02T00:00:00Z'),
  sequence: fc.nat(2),
  type: fc.constantFrom('trade', 'transfer'),
  in: someLeg,
  out: someLeg,
  fee: someLeg,
  value: fc.constantFrom(undefined, { amount: '1', currency: 'EUR' }, { amount: '1', currency: 'GBP' }),
});
const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      kind: fc.constant('transaction'),
      id: fc.constantFrom(...'abcdefgh'),
      data: fc.option(transaction),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      kind: fc.constantFrom('setting', 'entries', 'currencies', 'later-kind'),
      id: fc.constant('x'),
      data: fc.option(fc.constant({ value: 'y' })),
    }),
  },
);

const contents = ({ entries, balances, transaction, setting, currencies, lastSequence }: Book) => ({
  order: entries.map(({ id }) => id),
  balances: new Map(
    [...balances].map(([coin, { amount, entries }]) => [coin, [amount.toFixed(), ...entries.map(({ id }) => id)]]),
  ),
  transaction,
  setting,
  currencies,
  lastSequence,
});

it('gives, step by step, what reading everything again gives, and leaves the old book alone', async () => {
  await fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 5 }), (steps) => {
      const books = [bookOf([])];
      for (const edits of steps) books.push(bookWith(books[books.length - 1], edits as Edit[]));
      expect(books.map(contents)).toEqual(
        books.map((_, count) => contents(bookOf(steps.slice(0, count).flat() as Edit[]))),
      );
    }),
    SEEDED,
  );
});
