import { expect, it } from 'vitest';
import { withoutUnit } from './without-unit';

it.each([
  ['0.5 BTC', 'BTC', '0.5'],
  [' 1 234,5\u00a0btc\n', 'BTC', '1 234,5'],
  ['USD 70,000', 'USD', '70,000'],
  ['2 1INCH', '1INCH', '2'],
  ['0.5 ETH', 'BTC', '0.5 ETH'],
  ['0.5 mBTC', 'BTC', '0.5 mBTC'],
  ['5M', 'M', '5M'],
  ['1 000', '000', '1 000'],
  ['1 000', '', '1 000'],
])('makes of %j in %j: %j', (text, unit, expected) => {
  expect(withoutUnit(text, unit)).toBe(expected);
});
