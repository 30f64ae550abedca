import { expect, it } from 'vitest';
import { BTC, ETH, NOON, priceList, quote } from '../testing/test-device';
import { NO_PRICES, withQuotes, withRates } from './price-list';

const [EARLY, LATE, FUTURE] = ['2026-03-01T10:00:00Z', '2026-03-01T11:00:00Z', '2030-01-01T00:00:00Z'];

it.each([
  ['gives way to a fresher one', EARLY, '2', LATE, '2'],
  ['outlasts an older one', LATE, '2', EARLY, '1'],
  ['outlasts an answer with no price', EARLY, null, null, '1'],
  ['outlasts an answer with no price, though it has no time', null, null, null, '1'],
  ['gives way if it claims to be from the future', FUTURE, '2', LATE, '2'],
])('a saved price %s', (_story, savedAt, usd, at, kept) => {
  const saved = priceList([quote(BTC, '1', { at: savedAt }), quote(ETH, '5')]);
  const { quotes } = withQuotes(saved, [quote(BTC, usd, { at, rank: 7 })], Date.parse(NOON));
  expect([...quotes.values()]).toMatchObject([{ usd: kept, at: kept === usd ? at : savedAt, rank: 7 }, { usd: '5' }]);
});

it.each<[string, Record<string, string>, string | null, string]>([
  ['give way to newer ones', { USD: '1', EUR: '0.9' }, '2026-03-02', '0.9'],
  ['outlast older ones', { USD: '1', EUR: '0.9' }, '2026-02-28', '0.8'],
  ['outlast a server that has lost its own', { USD: '1' }, null, '0.8'],
])('saved rates %s', (_story, rates, ratesDate, kept) => {
  const saved = withRates(NO_PRICES, { rates: { USD: '1', EUR: '0.8' }, ratesDate: '2026-03-01' });
  expect(withRates(saved, { rates, ratesDate }).rates).toEqual({ USD: '1', EUR: kept });
});
