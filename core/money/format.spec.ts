import { expect, it } from 'vitest';
import { Formatter } from './format';

const english = new Formatter('en-US');

it.each([
  ['one wei more than a float can hold', 'en-US', '123456789.000000000000000001', '123,456,789.000000000000000001'],
  ['more places than Intl takes', 'de-DE', '1234.0000000000000000000005', '1.234,0000000000000000000005'],
  ['as many, in one set of digits', 'ar-EG', `1.${'0'.repeat(21)}5`, `١٫${'٠'.repeat(21)}٥`],
])('writes an amount with %s', (_story, locale, amount, text) => {
  expect(new Formatter(locale).amount(amount)).toBe(text);
});

it.each([
  ['dollars to the cent', '28061.6625', 'USD', '$28,061.66'],
  ['half a cent that a float would round down', '1.005', 'USD', '$1.01'],
  ['more than a float can hold', '9007199254740993.01', 'USD', '$9,007,199,254,740,993.01'],
  ['yen without places', '1234.5', 'JPY', '¥1,235'],
  ['bitcoin to the satoshi', '0.123456789', 'BTC', '0.12345679\u00a0BTC'],
  ['nothing', '0', 'USD', '$0.00'],
  ['dust as more than nothing', '0.004', 'USD', '<$0.01'],
  ['a loss', '-12.5', 'EUR', '-€12.50'],
  ['a loss too small to show without a sign', '-0.004', 'USD', '$0.00'],
])('writes %s', (_story, figure, currency, text) => {
  expect(english.money(figure, currency)).toBe(text);
});

it.each([
  ['0.00000446', 'USD', '$0.00000446'],
  ['64039', 'USD', '$64,039.00'],
  ['0.161849', 'USD', '$0.1618'],
  ['0.00066912', 'JPY', '¥0.0006691'],
  ['0.000000000069645', 'BTC', '0.00000000006965\u00a0BTC'],
  ['1.23456e-22', 'USD', '0.0000000000000000000001235\u00a0USD'],
])('writes the price %s %s with the digits that matter', (figure, currency, text) => {
  expect(english.price(figure, currency)).toBe(text);
});

it.each([
  ['en-US', '1234.5', 'USD', '$1,234', '.50'],
  ['de-DE', '1234.5', 'EUR', '1.234', ',50\u00a0€'],
  ['fr-CH', '234.5', 'CHF', '234', '.50\u00a0CHF'],
  ['en-US', '1234', 'JPY', '¥1,234', ''],
  ['en-US', '0.001', 'USD', '<$0.01', ''],
  ['en-US', '1.5', 'BTC', '1.5\u00a0BTC', ''],
])('splits a sum in %s (%s %s) at its point, if the rest is small change', (locale, figure, currency, ...parts) => {
  expect(new Formatter(locale).moneyParts(figure, currency)).toEqual(parts);
});

it.each([
  [2.44, '2.4%'],
  [-3.25, '-3.3%'],
  [0.04, '0.04%'],
  [0, '0.0%'],
  [-0.001, '0.00%'],
])('writes a change of %s as %s', (percentage, text) => {
  expect(english.percent(percentage)).toBe(text);
});

it('writes money in a currency that is no code, as a file may name one', () => {
  const format = new Formatter('en');
  expect(format.moneyParts('1234.5', 'Miles')).toEqual(['1,234.5\u00a0Miles', '']);
});
