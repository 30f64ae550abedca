import crc32 from 'crc-32';
import { expect, it } from 'vitest';
import { NO_PRICES } from '../portfolio/price-list';
import { valuationOf } from '../portfolio/valuation';
import { BTC, leg } from '../testing/test-device';
import { bookOf } from './book';
import { readSummary, writeSummary } from './summary';

const date = '2025-01-01T00:00:00Z';
const book = bookOf([
  { kind: 'transaction', id: 'a', data: { date, sequence: 1, type: 'deposit', in: leg(BTC, '0.1') } },
  { kind: 'transaction', id: 'b', data: { date, sequence: 2, type: 'deposit', in: leg(BTC, '0.200000000000000001') } },
  { kind: 'coin', id: BTC.id, data: { symbol: 'BTC', name: 'Two\nlines' } },
  { kind: 'price', id: BTC.id, data: { amount: '1000', currency: 'EUR', at: date } },
  { kind: 'setting', id: 'currency', data: { value: 'EUR' } },
]);
const text = writeSummary(book, 'stamps');

it('is valued exactly, and does not pass for having no transactions', () => {
  const { total, currency, holdings } = valuationOf(readSummary(text, 'stamps') ?? bookOf([]), NO_PRICES);
  expect([total?.toFixed(), currency]).toEqual(['300.000000000000001', 'EUR']);
  expect(holdings).toMatchObject([{ coin: { name: 'Two\nlines' }, entries: null }]);
});

it('is refused for other records', () => {
  expect(readSummary(text, 'other stamps')).toBeNull();
});

it('is refused with any character changed, or cut off anywhere', () => {
  const damaged = [...text].flatMap((character, at) => [
    text.slice(0, at),
    text.slice(0, at) + (character === '1' ? '2' : '1') + text.slice(at + 1),
  ]);
  expect(damaged.filter((each) => readSummary(each, 'stamps'))).toEqual([]);
});

it('is refused from another version, or as anything but text', () => {
  const json = text.split('\n')[1].replace(/"version":\d+/, '"version":999');
  for (const other of [`${crc32.str(json)}\n${json}`, undefined, 7, {}, '0\n']) {
    expect(readSummary(other, 'stamps')).toBeNull();
  }
});
