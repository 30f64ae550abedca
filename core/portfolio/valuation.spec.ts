import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Formatter } from '../money/format';
import { fromUnits, SEEDED } from '../testing/properties';
import { BTC, ETH, OWN, priceList, quote, SHIB, TestDevice } from '../testing/test-device';
import { freshnessOf } from './freshness';
import { inOrder, type SortKey } from './order';
import { NO_PRICES, type PriceList } from './price-list';
import { valuationOf } from './valuation';

const market = priceList(
  [quote(BTC, '50000', { change24h: 25 }), quote(ETH, '2000', { change24h: -20 }), quote(SHIB, null)],
  { EUR: '0.8', GBP: '0.75' },
);

/** The valuation with its figures as strings. */
function figures(device: TestDevice, prices: PriceList = market) {
  const valuation = valuationOf(device.book, prices);
  const { total, currency, change, holdings } = valuation;
  return {
    ...valuation,
    total: total && `${total.toFixed()} ${currency}`,
    change: change && [change.amount.toFixed(), change.percent],
    rows: holdings.map(({ shown }) => shown && `${shown.value.toFixed()} ${shown.currency}`),
  };
}

describe('the total', () => {
  it('is $28,061.66 for 0.4375 BTC and ten million SHIB', () => {
    const { book } = new TestDevice().add(BTC, '0.4375').add(SHIB, '10000000');
    const { total } = valuationOf(book, priceList([quote(BTC, '64039'), quote(SHIB, '0.00000446')]));
    expect(total?.toFixed()).toBe('28061.6625');
    expect(new Formatter('en-US').money(total ?? '', 'USD')).toBe('$28,061.66');
  });

  it('is exact in any fiat currency', async () => {
    const units = fc.bigInt(1n, 10n ** 26n);
    await fc.assert(
      fc.property(units, units, fc.bigInt(1n, 10n ** 9n), (wei, price, rate) => {
        const device = new TestDevice().setCurrency('EUR').add(ETH, fromUnits(wei));
        const prices = priceList([quote(ETH, fromUnits(price))], { EUR: fromUnits(rate, 5) });
        expect(figures(device, prices).total).toBe(`${fromUnits(wei * price * rate, 41)} EUR`);
      }),
      SEEDED,
    );
  });

  // A day ago 1 BTC was $40,000 and 5 ETH were $12,500.
  it.each([
    ['USD', '60000 USD', ['7500', 14.2857142857]],
    ['EUR', '48000 EUR', ['6000', 14.2857142857]],
    ['BTC', '1.2 BTC', ['-0.1125', -8.5714285714]],
    ['ETH', '30 ETH', ['9', 42.8571428571]],
    ['JPY', '60000 USD', ['7500', 14.2857142857]],
  ])('of 1 BTC and 5 ETH, asked for in %s, is %s', (currency, total, change) => {
    expect(figures(new TestDevice().setCurrency(currency).add(BTC, '1').add(ETH, '5'))).toMatchObject({
      total,
      change,
    });
  });

  it('stays in the main currency while rows use their own, if that has a rate', () => {
    const device = new TestDevice().add(BTC, '1', { showIn: 'JPY' }).add(ETH, '5', { showIn: 'BTC' });
    expect(figures(device)).toMatchObject({ total: '60000 USD', rows: ['50000 USD', '0.2 BTC'] });
  });

  it('leaves out coins without a price, says so, and is never 0 for want of one', () => {
    const device = new TestDevice().add(BTC, '1').add(SHIB, '1').add(OWN, '1');
    expect(figures(device)).toMatchObject({ total: '50000 USD', uncounted: 2, rows: ['50000 USD', null, null] });
    expect(figures(device, NO_PRICES)).toMatchObject({ total: null, change: null, uncounted: 3 });
  });

  it.each([null, -100])('leaves a coin whose change is %s out of the change alone', (change24h) => {
    const prices = priceList([quote(BTC, '50000', { change24h: 25 }), quote(ETH, '2000', { change24h })]);
    const device = new TestDevice().add(BTC, '1').add(ETH, '1');
    expect(figures(device, prices)).toMatchObject({ total: '52000 USD', change: ['10000', 25], withoutChange: 1 });
  });
});

describe('a manual price', () => {
  it.each([
    ['4', 'EUR', 'EUR', '12 EUR'],
    ['4', 'EUR', 'USD', '15 USD'],
    ['1', 'GBP', 'EUR', '3.2 EUR'],
    ['0.1', 'BTC', 'EUR', '12000 EUR'],
    ['4', 'EUR', 'BTC', '0.0003 BTC'],
  ])('of %s %s values 3 coins in %s, ahead of the market and with no change', (price, unit, currency, total) => {
    const device = new TestDevice().setCurrency(currency).add(ETH, '3').setPrice(ETH, price, unit);
    expect(figures(device)).toMatchObject({ total, change: null, holdings: [{ shown: { isManual: true } }] });
  });

  it('counts on a device that has never had a rate, beside a coin with no price', () => {
    const device = new TestDevice().setCurrency('EUR').add(OWN, '3').setPrice(OWN, '4', 'EUR').add(BTC, '1');
    expect(figures(device, NO_PRICES)).toMatchObject({ total: '12 EUR', uncounted: 1 });
  });

  it('shows in its own currency while it cannot be converted', () => {
    const device = new TestDevice().add(OWN, '3').setPrice(OWN, '4', 'JPY');
    expect(figures(device)).toMatchObject({ total: null, uncounted: 1, rows: ['12 JPY'] });
  });
});

it('keeps the saved name of a coin that a source knows only by its id', () => {
  const prices = priceList([quote(BTC, '1', { name: BTC.id, symbol: 'BITCOIN' })]);
  expect(figures(new TestDevice().add(BTC, '1'), prices).holdings[0]?.coin).toEqual(BTC);
});

it.each<[SortKey, boolean, string]>([
  ['value', false, 'ETH BTC OWN SHIB'],
  ['value', true, 'BTC ETH OWN SHIB'],
  ['price', false, 'BTC ETH OWN SHIB'],
  ['change', true, 'ETH BTC OWN SHIB'],
  ['amount', false, 'ETH SHIB OWN BTC'],
  ['name', true, 'SHIB OWN ETH BTC'],
])('sorts by %s (reversed: %s), with rows that lack the figure last', (by, isReversed, symbols) => {
  const device = new TestDevice().add(SHIB, '9').add(OWN, '2').add(ETH, '100', { showIn: 'BTC' }).add(BTC, '1');
  const sorted = inOrder(figures(device).holdings, { by, isReversed });
  expect(sorted.map(({ coin }) => coin.symbol).join(' ')).toBe(symbols);
});

it('dates the prices by the oldest of those that arrived together, and singles out the rest', () => {
  const [recent, old] = ['2026-03-01T11:45:00Z', '2026-03-01T11:44:59Z'];
  const prices = priceList([quote(BTC, '1'), quote(ETH, '1', { at: recent }), quote(SHIB, '1', { at: old })]);
  const device = new TestDevice().add(OWN, '1').setPrice(OWN, '1', 'USD');
  expect(freshnessOf(figures(device, prices).holdings)).toEqual({ at: null, lagging: new Set() });
  device.add(BTC, '1').add(ETH, '1').add(SHIB, '1');
  expect(freshnessOf(figures(device, prices).holdings)).toEqual({
    at: Date.parse(recent),
    lagging: new Set([SHIB.id]),
  });
});
