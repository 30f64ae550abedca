import { expect, it } from 'vitest';
import type { History } from '../history/history';
import { withLatest } from '../history/with-latest';
import type { Entry, Transaction } from '../ledger/transaction';
import { timeline } from '../returns/timeline';
import { BTC, ETH, leg } from '../testing/test-device';
import { dailyPrices, markersOf } from './price-chart';
import { dailyValues, hasNoPast, heldAllAlong, recentValues } from './value-chart';

const usd = (amount: string) => ({ amount, asset: 'USD' });
const ledger = (...rows: Omit<Transaction, 'sequence'>[]): Entry[] =>
  rows.map((row, sequence) => ({ id: `${sequence}`, transaction: { ...row, sequence } }));
const trades = ledger(
  { date: '2025-06-13T09:00:00Z', type: 'trade', in: leg(BTC, '2'), out: usd('180') },
  { date: '2025-06-15T12:00:00Z', type: 'trade', in: usd('125'), out: leg(BTC, '1') },
);
const history: History = {
  closes: new Map([
    [
      BTC.id,
      [
        ['2025-06-13', '100'],
        ['2025-06-14', '110'],
        ['2025-06-15', '120'],
      ],
    ],
  ]),
  rates: new Map([['EUR', [['2025-06-13', '0.5']]]]),
};
const daysOf = (entries: Entry[], known = history) =>
  timeline(entries, { method: 'fifo', currency: 'USD', history: known, until: '2025-06-15' });

it('draws value against cost', () => {
  expect(dailyValues(daysOf(trades), Infinity)).toMatchObject({
    values: [200, 220, 120],
    costs: [180, 180, 90],
    unpriced: [],
  });
  expect(dailyValues(daysOf(trades), 1).values).toEqual([220, 120]);
});

it('leaves a gap, never a zero, for a missing price or an unknown cost', () => {
  const gift = ledger({ date: '2025-06-14T00:00:00Z', type: 'deposit', in: leg(ETH, '1') });
  expect(dailyValues(daysOf(gift), 30)).toMatchObject({
    values: [null, null],
    costs: [null, null],
    unpriced: [ETH.id],
  });
});

it('bridges a hole in one coin’s prices, but still ends at the total', () => {
  const both = ledger(
    { date: '2025-06-13T09:00:00Z', type: 'trade', in: leg(BTC, '1'), out: usd('90') },
    { date: '2025-06-13T10:00:00Z', type: 'trade', in: leg(ETH, '2'), out: usd('1000') },
  );
  const chartWith = (...closes: [string, string][]) =>
    dailyValues(daysOf(both, { ...history, closes: new Map([...history.closes, [ETH.id, closes]]) }), 30);
  // Ether counts at the 1,000 paid until it has a close.
  expect(chartWith(['2025-06-15', '600'])).toMatchObject({
    values: [1100, 1110, 1320],
    unpriced: [],
    atLastPrice: [ETH.id],
  });
  expect(chartWith()).toMatchObject({ values: [100, 110, 120], unpriced: [ETH.id], atLastPrice: [] });
});

it('changes the amount at the instant of a trade within a day', () => {
  const [from, to] = [Date.parse('2025-06-15T11:00:00Z'), Date.parse('2025-06-15T13:00:00Z')];
  const prices = new Map([
    [
      BTC.id,
      [
        [from, '100'],
        [to, '130'],
      ] as const,
    ],
  ]);
  const { values, costs } = recentValues(trades, daysOf(trades), { from, to, prices, unit: { rate: 0.5 } });
  expect([values[83], values[84], values.at(-1), costs[83], costs[84]]).toEqual([100, 50, 65, 180, 90]);
});

it('draws a plain list of holdings at past prices', () => {
  const listed = ledger({ date: '2025-06-15T08:00:00Z', type: 'deposit', in: leg(BTC, '3') });
  const nextYear = Date.parse('2026-06-15');
  expect([hasNoPast(listed, nextYear), hasNoPast(trades, nextYear)]).toEqual([true, false]);
  expect(dailyValues(daysOf(heldAllAlong(listed, history, '2025-06-15')), 365).values).toEqual([300, 330, 360]);
});

it('ends at the latest price, and holds a manual one from the day it was set', () => {
  const closesWith = (since?: string) =>
    withLatest(history, { today: '2025-06-16', prices: [{ coin: BTC.id, usd: '7', since }], rates: [] })
      .closes.get(BTC.id)
      ?.map(([, close]) => close);
  expect(closesWith()).toEqual(['100', '110', '120', '7']);
  expect(closesWith('2025-06-14')).toEqual(['100', '7', '7', '7']);
});

it('converts a weekend at Friday’s rate, and marks trades on their days', () => {
  const line = dailyPrices(history, BTC.id, 'EUR', 365);
  expect(line.values).toEqual([50, 55, 60]);
  expect(markersOf(trades, BTC.id, line).map(({ index, isIn, amount }) => [index, isIn, amount.toFixed()])).toEqual([
    [0, true, '2'],
    [2, false, '1'],
  ]);
  expect(markersOf(trades, BTC.id, dailyPrices(history, BTC.id, 'EUR', 1))).toHaveLength(1);
});
