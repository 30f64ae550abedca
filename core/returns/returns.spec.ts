import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../ledger/calendar';
import { historyOf, story } from '../testing/ledger-story';
import { SEEDED } from '../testing/properties';
import { periodReturns } from './period-returns';
import { timeline } from './timeline';
import { xirr, type CashFlow } from './xirr';

const day = (number: number) => addDays('2024-01-01', number - 1);
/** Closes from 2024-01-01 on. Null is a day with none. */
const daily = (...prices: (number | null)[]) =>
  Object.fromEntries(prices.flatMap((price, index) => (price === null ? [] : [[day(index + 1), String(price)]])));
const daysOf = (lines: string[], closes: Parameters<typeof historyOf>[0], last: number) =>
  timeline(story(...lines), { method: 'fifo', currency: 'USD', history: historyOf(closes), until: day(last) });
const near = (rate: number) => expect.closeTo(rate, 9);

it('makes 10% on a round trip within a day', () => {
  const days = daysOf(['trade +1 ETH -1000 USD', 'trade -1 ETH +1100 USD'], {}, 5);
  expect(periodReturns(days)).toMatchObject({ twr: near(0.1), xirr: null, profit: '100', isIncomplete: false });
});

it.each([
  ['trade +1 ETH -90 USD fee 2 USD', '92', '0'],
  ['trade -1 ETH +90 USD fee 2 USD', '0', '88'],
  ['trade -1 ETH +90 USD fee 0.1 ETH', '0', '90'],
  ['spend -1 ETH', '0', '100'],
  ['deposit +1 ETH worth 5 USD fee 2 USD', '102', '0'],
  ['deposit +1 SOL worth 5 USD', '5', '0'],
  ['withdrawal -1 ETH worth 5 USD fee 2 USD', '2', '100'],
  ['trade -1 ETH +1 SOL worth 90 USD fee 2 USD', '2', '0'],
  ['transfer -1 ETH fee 2 USD', '2', '0'],
  ['income +1 ETH worth 90 USD', '0', '0'],
  ['income +7 USD', '0', '7'],
  ['deposit +500 USD fee 2 USD', '0', '0'],
])('sees in "%s" %s coming in and %s going out', (line, inflow, outflow) => {
  const days = daysOf(['trade +5 ETH -500 USD', `${day(2)} ${line}`], { ethereum: daily(100, 100) }, 2);
  expect(days[1]).toMatchObject({ inflow, outflow, unvaluedRows: [] });
});

describe('a period', () => {
  const lines = ['trade +1 ETH -100 USD', `${day(3)} trade +1 ETH -200 USD`, `${day(4)} trade -1 ETH +150 USD`];
  const days = daysOf(lines, { ethereum: daily(100, 200, 200, 150), bitcoin: daily(10, 10, 20, 30) }, 4);

  it('is drawn from the value and cost of each day', () => {
    expect(days.map(({ value, cost }) => `${value}/${cost}`)).toEqual(['100/100', '200/100', '400/300', '150/200']);
  });

  it('weighs time and money differently, and has the same money in Bitcoin', () => {
    // 10 BTC, then 10 more, then 5 sold.
    const bitcoin = { closingValue: '450', profit: '300', values: [100, 100, 400, 450] };
    expect(periodReturns(days)).toMatchObject({ profit: '0', twr: near(0.5), xirr: 0, bitcoin });
  });

  it('opens with the close before it', () => {
    const outcome = { openingValue: '200', moneyIn: '200', moneyOut: '150', profit: '-100', twr: near(-0.25) };
    expect(periodReturns(days, { from: day(3), to: day(9) })).toMatchObject({ ...outcome, to: day(4), days: 2 });
    expect(periodReturns(days, { from: day(5) })).toBeNull();
  });

  it('has the same yearly rate both ways when no money moves', () => {
    const year = daysOf(['trade +1 ETH -100 USD'], { ethereum: { [day(1)]: '100', [day(366)]: '130' } }, 366);
    expect(periodReturns(year, { from: day(2) })).toMatchObject({ twrPerYear: near(0.3), xirr: near(0.3) });
  });
});

describe('missing prices', () => {
  it('are bridged for three days and then named, without a false loss', () => {
    const days = daysOf(['trade +1 ETH -100 USD'], { ethereum: daily(110, null, null, null, null, 120) }, 6);
    expect(days.map(({ value, unpriced }) => unpriced[0] ?? value).join()).toBe('110,110,110,110,ethereum,120');
    const returns = { twr: near(0.2), isIncomplete: true, unpricedCoins: ['ethereum'], bitcoin: null };
    expect(periodReturns(days)).toMatchObject(returns);
  });

  it("do not turn a deposit's first price into profit", () => {
    const days = daysOf(['deposit +1 ETH'], { ethereum: daily(null, 100, 110) }, 3);
    expect(periodReturns(days)).toMatchObject({ profit: '10', twr: near(0.1), unvaluedRows: ['1'] });
  });

  it('give no rate when there are no others', () => {
    expect(periodReturns(daysOf(['trade +1 ETH -100 USD'], {}, 3))).toMatchObject({ twr: null, xirr: null });
  });
});

describe('XIRR', () => {
  const yearly = (...amounts: number[]) => amounts.map((amount, year): CashFlow => [day(1 + 365 * year), amount]);

  it.each([
    { story: 'the nearer of 10% and 20%', flows: yearly(-100, 230, -132), rate: near(0.1) },
    { story: 'the nearer of -5% and 20%', flows: yearly(-100, 215, -114), rate: near(-0.05) },
    { story: 'the nearer of 10% and 10.01%', flows: yearly(-10000, 22001, -12101.1), rate: near(0.1) },
    { story: 'a rate that the sum only touches', flows: yearly(-100, 220, -121), rate: near(0.1) },
    { story: 'a total loss', flows: yearly(-100, -50, 0), rate: -1 },
    { story: 'no rate for flows of one sign', flows: yearly(100, 50), rate: null },
    { story: 'no rate where none fits', flows: yearly(-100, 50, -100), rate: null },
  ])('finds $story', ({ flows, rate }) => {
    expect(xirr(flows)).toEqual(rate);
  });

  it('finds the rate at which any savings plan grew', async () => {
    const payments = fc.array(fc.tuple(fc.nat(2999), fc.integer({ min: 1, max: 1e6 })), { minLength: 1 });
    await fc.assert(
      fc.property(payments, fc.integer({ min: -95, max: 900 }), (paid, percent) => {
        const grown = paid.reduce((sum, [at, amount]) => sum + amount * (1 + percent / 100) ** ((3000 - at) / 365), 0);
        const flows = paid.map(([at, amount]): CashFlow => [day(at), -amount]);
        expect(xirr([...flows, [day(3000), grown]])).toBeCloseTo(percent / 100, 8);
      }),
      SEEDED,
    );
  });
});
