import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromUnits, SEEDED } from '../testing/properties';
import { Decimal } from './decimal';
import { Exact } from './exact';

const positive = fc
  .tuple(fc.bigInt({ min: 1n, max: 10n ** 30n }), fc.integer({ min: 1, max: 40 }))
  .map(([units, places]) => fromUnits(units, places));
const signed = fc.tuple(fc.constantFrom('', '-'), positive).map((parts) => parts.join(''));

it('gives the answers of bignumber.js', async () => {
  await fc.assert(
    fc.property(signed, signed, positive, (a, b, c) => {
      const [x, y, reference] = [Exact.of(a), Exact.of(b), new Decimal(a)];
      expect([x.plus(y), x.minus(y), x.times(y), x.scaled(y, Exact.of(c))].map(String)).toEqual(
        [reference.plus(b), reference.minus(b), reference.times(b), reference.times(b).div(c)].map((d) => d.toFixed()),
      );
      expect(x.compare(y)).toBe(reference.comparedTo(b));
      expect(x.toNumber() / Number(a)).toBeCloseTo(1, 14);
    }),
    SEEDED,
  );
});

it('becomes a number even when its digits alone would overflow one', () => {
  expect(Exact.of(`2.5${'0'.repeat(400)}`).toNumber()).toBe(2.5);
});
