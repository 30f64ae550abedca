import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromUnits, SEEDED } from '../testing/properties';
import { Formatter } from './format';
import { readAmount, writeAmount } from './read-amount';

const locales = fc.constantFrom(
  ...'en de fr es sv ja pt-BR de-CH de-AT en-IN ar-EG fa bn mr my dz nqo ff-Adlm'.split(' '),
);
const amounts = fc
  .tuple(fc.oneof(fc.bigInt(1n, 10n ** 7n), fc.bigInt(1n, 10n ** 30n)), fc.oneof(fc.constantFrom(0, 3, 18), fc.nat(30)))
  .map(([units, places]) => fromUnits(units, places));

describe.each(['en-US', 'de-DE'])('reading an amount in %s', (locale) => {
  it.each([
    ['a decimal comma', '0,5', '0.5'],
    ['English grouping', '1,234.5', '1234.5'],
    ['German grouping', '1.234,5', '1234.5'],
    ['French grouping', '1\u202f234,5', '1234.5'],
    ['Swiss grouping', '1’234.5', '1234.5'],
    ['Indian grouping', '12,34,567.5', '1234567.5'],
    ['millions', '10.000.000', '10000000'],
    ['no leading zero', '.5', '0.5'],
    ['a point with nothing after it yet', '5.', '5'],
    ['three places after a zero', '0,125', '0.125'],
    ['pasted spaces and direction marks', '\u200e 1 234,5\u00a0\n', '1234.5'],
    ['the space that a phone puts after a comma', '0, 5', '0.5'],
    ['a grouped fraction', '0.000 004 46', '0.00000446'],
    ['grouped satoshis', '0.01 250 000', '0.0125'],
    ['one wei more than a million', '1000000.000000000000000001', '1000000.000000000000000001'],
    ['an exponent', '4.46E-6', '0.00000446'],
    ['an exponent after three places', '1.234e-5', '0.00001234'],
    ['full-width digits', '１２．５', '12.5'],
    ['Arabic digits and marks', '١٬٢٣٤٫٥', '1234.5'],
    ['the comma of an Arabic keyboard', '٠،٥', '0.5'],
    ['the Arabic point, which never groups', '١٫٢٣٤', '1.234'],
  ])('takes %s', (_story, typed, amount) => {
    expect(readAmount(typed, locale)).toEqual({ amount, isAmbiguous: false });
  });

  it.each([
    ['only spaces', ' \u00a0', 'empty'],
    ['a minus', '-1', 'negative'],
    ['a typographic minus', '− 0,5', 'negative'],
    ['zero', '0,00', 'zero'],
    ['a lone point', '.', 'unreadable'],
    ['a word', 'Infinity', 'unreadable'],
    ['hexadecimal', '0x10', 'unreadable'],
    ['a suffix', '10k', 'unreadable'],
    ['two points', '1.2.3', 'unreadable'],
    ['uneven groups', '1,23,4.5', 'unreadable'],
    ['two whole numbers', '12 34', 'unreadable'],
    ['a second number after a fraction', '0.5 10', 'unreadable'],
    ['two pasted cells', '12\t345', 'unreadable'],
    ['a power', '10⁶', 'unreadable'],
    ['zeros counted in a subscript, as price sites write them', '0.0₅446', 'unreadable'],
    ['61 characters', '1'.repeat(61), 'too-long'],
    ['an exponent of 61', '1e61', 'out-of-range'],
    ['an exponent of -61', '1e-61', 'out-of-range'],
  ])('refuses %s', (_story, typed, problem) => {
    expect(readAmount(typed, locale)).toEqual({ problem });
  });
});

it.each([
  ['1,234', 'en-US', '1234'],
  ['1, 234', 'en-US', '1234'],
  ['1.234', 'en-US', '1.234'],
  ['1,234', 'de-DE', '1.234'],
  ['1.234', 'de-DE', '1234'],
])('settles %s by the locale %s, and says that it had to', (typed, locale, amount) => {
  expect(readAmount(typed, locale)).toEqual({ amount, isAmbiguous: true });
});

describe('round trips', () => {
  it('reads back what it wrote into a field, and what a screen shows', async () => {
    await fc.assert(
      fc.property(amounts, locales, (amount, locale) => {
        expect(readAmount(writeAmount(amount, locale), locale)).toMatchObject({ amount });
        expect(readAmount(new Formatter(locale).amount(amount), locale)).toMatchObject({ amount });
      }),
      SEEDED,
    );
  });

  it.each([
    ['the smallest power', '1e-60', `0.${'0'.repeat(59)}1`],
    ['the largest power', '1e60', `1${'0'.repeat(60)}`],
    ['a field full of places', `.${'7'.repeat(59)}`, `0.${'7'.repeat(59)}`],
    ['a field full of digits and an exponent', `${'7'.repeat(57)}e10`, '7'.repeat(57) + '0'.repeat(10)],
  ])('can edit %s again', (_story, typed, amount) => {
    expect(readAmount(typed, 'de')).toMatchObject({ amount });
    expect(readAmount(writeAmount(amount, 'de'), 'de')).toMatchObject({ amount });
  });

  it('answers any typing with a problem or a plain positive decimal', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."00159.,' e-+_٫٣") }), locales, (typed, locale) => {
        const reading = readAmount(typed, locale);
        if ('amount' in reading) expect(reading.amount).toMatch(/^(?!0$)(0|[1-9]\d*)(\.\d*[1-9])?$/);
      }),
      { ...SEEDED, numRuns: 1_000 },
    );
  });
});
