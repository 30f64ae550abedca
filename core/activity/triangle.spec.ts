import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED, fromUnits } from '../testing/properties';
import { adopt, enter, figureIn, otherTotalOf, settle, type Corner, type Triangle } from './triangle';

const BLANK: Triangle = { amount: '', price: '', total: '', typed: [], derived: null };
const STORED: Triangle = { amount: '3', price: '33.33333333', total: '100', typed: ['amount'], derived: 'price' };

function type(from: Triangle, keys: string, locale = 'en'): Triangle {
  const steps = keys.split(' ').map((step) => step.split('=') as [Corner, string]);
  return steps.reduce((fields, [corner, text]) => enter(fields, corner, text, locale), from);
}
const shown = ({ amount, price, total }: Triangle) => [amount, price, total];

it.each([
  ['amount=0.1 price=0.2', ['0.1', '0.2', '0.02']],
  ['price=64,039 amount=0.4375', ['0.4375', '64,039', '28017.0625']],
  ['amount=3 total=100', ['3', '33.33333333', '100']],
  ['total=100 price=30000', ['0.0033333333', '30000', '100']],
  ['total=1 amount=1024', ['1024', '0.0009765625', '1']],
  ['amount=3e50 total=2', ['3e50', `0.${'0'.repeat(50)}66666667`, '2']],
  ['amount=2 price=5 amount=4', ['4', '5', '20']],
  ['amount=2 price=5 price=', ['2', '', '']],
  ['amount=2 price=five', ['2', 'five', '']],
  ['total=5 price=0', ['', '0', '5']],
])('works out the third after %s', (keys, expected) => {
  expect(shown(type(BLANK, keys))).toEqual(expected);
});

it('writes the third with the decimal mark of the locale', () => {
  expect(type(BLANK, 'amount=1.000 price=0,001234', 'de').total).toBe('1,234');
});

it('leaves three typed figures alone, and tells what their product would be', () => {
  const fields = type(BLANK, 'amount=2 price=5 total=11');
  expect([...shown(fields), otherTotalOf(fields, 'en')?.toFixed()]).toEqual(['2', '5', '11', '10']);
});

it('fills a cleared field only once it is left', () => {
  const cleared = type(BLANK, 'amount=2 price=5 total=11 price=');
  expect([cleared.price, settle(cleared, 'en').price]).toEqual(['', '5.5']);
});

it('keeps a stored total until the price is changed, and a stored amount always', () => {
  expect(shown(type(STORED, 'amount=4'))).toEqual(['4', '25', '100']);
  expect(shown(type(STORED, 'price='))).toEqual(['3', '', '100']);
  expect(shown(type(STORED, 'price=40'))).toEqual(['3', '40', '120']);
  expect(shown(type(STORED, 'price=40 total=121'))).toEqual(['3', '40', '121']);
});

it('takes a suggested price for the total, or for the amount when only a total was typed', () => {
  expect(shown(adopt(type(BLANK, 'amount=2 total=7'), 'price', '10', 'en'))).toEqual(['2', '10', '20']);
  expect(shown(adopt(type(BLANK, 'total=7'), 'price', '10', 'en'))).toEqual(['0.7', '10', '7']);
});

it('loses no digit of a product, even one too long to type', async () => {
  const units = fc.bigInt({ min: 1n, max: 10n ** 50n });
  await fc.assert(
    fc.property(units, units, (amount, price) => {
      const { total } = type(BLANK, `amount=${fromUnits(amount)} price=${fromUnits(price)}`);
      expect(figureIn(total, 'en')).toBe(fromUnits(amount * price, 36));
    }),
    SEEDED,
  );
});

it('never changes what was typed', async () => {
  const step = fc.tuple(
    fc.constantFrom<Corner>('amount', 'price', 'total'),
    fc.constantFrom('', '3', '0.70', '1,5', 'x'),
  );
  await fc.assert(
    fc.property(fc.array(step), (steps) => {
      const fields = steps.reduce((each, [corner, text]) => settle(enter(each, corner, text, 'en'), 'en'), BLANK);
      for (const [corner, text] of new Map(steps)) if (text) expect(fields[corner]).toBe(text);
    }),
    SEEDED,
  );
});
