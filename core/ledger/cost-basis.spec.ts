import { describe, expect, it } from 'vitest';
import { NO_HISTORY } from '../history/history';
import { historyOf, story } from '../testing/ledger-story';
import { costBasis, type CostBasisOptions } from './cost-basis';
import { historyNeeded, seriesNeeded } from './history-needed';
import { METHODS, type CostBasis } from './results';

const basisOf = (lines: string[], options: Partial<CostBasisOptions> = {}) =>
  costBasis(story(...lines), { method: 'fifo', currency: 'USD', history: NO_HISTORY, ...options });
const held = ({ positions }: CostBasis) => positions.map((p) => `${p.amount} ${p.symbol} for ${p.cost}`).join(', ');

describe.each(METHODS)('by %s', (method) => {
  it('leaves no cost once everything is sold', () => {
    const basis = basisOf(['trade +1 ETH -408 USD', 'trade +2 ETH -800 USD', 'trade -3 ETH +1500 USD'], { method });
    expect([held(basis), basis.realized.cost, basis.positions[0]?.lots]).toEqual(['0 ETH for 0', '1208', []]);
  });

  it('starts the average afresh after selling out', () => {
    const lines = ['trade +10 ETH -1000 USD', 'trade -10 ETH +2000 USD', 'trade +10 ETH -3000 USD'];
    expect(held(basisOf(lines, { method }))).toBe('10 ETH for 3000');
  });

  it('keeps the digits of a long chain of sales from growing', () => {
    const lines = Array.from({ length: 200 }, () => ['trade +7 ETH -100 USD', 'trade -3 ETH +50 USD']).flat();
    expect(basisOf(lines, { method }).cost).toMatch(/^11428\.571428571428571428571428571428571\d{0,7}$/);
  });
});

it.each([
  { method: 'fifo', lots: ['1: 1 for 20', '2: 0.5 for 25'] },
  { method: 'lifo', lots: ['4: 1 for 40', '3: 0.5 for 25'] },
  { method: 'hifo', lots: ['2: 1 for 50', '3: 0.5 for 25'] },
  { method: 'average', lots: ['null: 1.5 for 60'] },
] as const)('traces a sale to its lots by $method', ({ method, lots }) => {
  const purchases = ['-20 USD', '-45 USD fee 5 USD', '-50 USD', '-40 USD'].map((paid) => `trade +1 ETH ${paid}`);
  const { disposals } = basisOf([...purchases, 'trade -1.5 ETH +90 USD'], { method });
  expect(disposals[0]?.lots.map((lot) => `${lot.entryId}: ${lot.amount} for ${lot.cost}`)).toEqual(lots);
});

it('ranks lots whose unit costs differ by less than a float can tell', () => {
  const lines = ['trade +1 ETH -1 USD', 'trade +1 ETH -1.00000000000000000001 USD', 'trade -1 ETH +2 USD'];
  expect(held(basisOf(lines, { method: 'hifo' }))).toBe('1 ETH for 1');
});

it.each([
  ['trade +1 ETH -100 USD fee 2 USD', '0', '0', '5 ETH for 302, 8 BNB for 40'],
  ['trade +1 ETH -100 USD fee 0.2 ETH', '20', '10', '4.8 ETH for 310, 8 BNB for 40'],
  ['trade +1 ETH -100 USD fee 2 BNB', '10', '10', '5 ETH for 310, 6 BNB for 30'],
  ['trade -1 ETH +100 USD fee 2 USD', '98', '50', '3 ETH for 150, 8 BNB for 40'],
  ['trade -1 ETH +100 USD fee 0.2 ETH', '100', '60', '2.8 ETH for 140, 8 BNB for 40'],
  ['spend -1 ETH worth 100 USD fee 2 BNB', '100', '60', '3 ETH for 150, 6 BNB for 30'],
  ['trade -1 ETH +5 SOL worth 100 USD fee 1 SOL', '100', '70', '3 ETH for 150, 8 BNB for 40, 4 SOL for 80'],
  ['transfer -1 ETH worth 100 USD fee 0.2 ETH', '20', '10', '3.8 ETH for 190, 8 BNB for 40'],
  ['transfer -1 ETH fee 0.2 ETH', '10', '10', '3.8 ETH for 190, 8 BNB for 40'],
  ['withdrawal -1 ETH worth 100 USD fee 2 USD', '0', '0', '3 ETH for 150, 8 BNB for 40'],
  ['deposit +1 ETH fee 0.2 ETH', '0', '10', '4.8 ETH for 190, 8 BNB for 40'],
  ['withdrawal -500 USD fee 2 BNB', '10', '10', '4 ETH for 200, 6 BNB for 30'],
  // With no value and no price, none of these shows a gain.
  ['trade -1 ETH +5 SOL', '50', '50', '3 ETH for 150, 8 BNB for 40, 5 SOL for 50'],
  ['trade -1 ETH +5 SOL fee 2 USD', '50', '50', '3 ETH for 150, 8 BNB for 40, 5 SOL for 52'],
  ['trade -1 ETH +5 SOL fee 1 SOL', '60', '60', '3 ETH for 150, 8 BNB for 40, 4 SOL for 40'],
  ['spend -1 ETH', '0', '0', '3 ETH for 150, 8 BNB for 40'],
  ['income +1 ETH fee 0.2 ETH', '10', '10', '4.8 ETH for 190, 8 BNB for 40'],
])('books "%s"', (line, proceeds, cost, after) => {
  const basis = basisOf(['trade +4 ETH -200 USD', 'trade +8 BNB -40 USD', line]);
  expect([basis.realized.proceeds, basis.realized.cost, held(basis)]).toEqual([proceeds, cost, after]);
});

describe('gaps', () => {
  it('names the row that oversells, and does not repay the shortfall', () => {
    const basis = basisOf(['trade +1 ETH -50 USD', 'trade -4 ETH +400 USD', 'trade +2 ETH -90 USD']);
    expect(basis.gaps).toMatchObject([{ kind: 'oversold', entryId: '2', coin: 'ethereum', shortfall: '3' }]);
    expect(basis.realized).toEqual({ proceeds: '400', cost: '50', gain: '350', uncertainGain: '300' });
    expect(basis.positions).toMatchObject([{ amount: '2', cost: '90', accounts: [{ account: '', amount: '2' }] }]);
  });

  it('follows an unknown cost through an averaged pool and an unvalued swap', () => {
    const lines = ['deposit +1 ETH', 'trade +3 ETH -300 USD', 'trade -2 ETH +40 SOL', 'trade -20 SOL +200 USD'];
    const basis = basisOf(lines, { method: 'average' });
    expect(basis.positions.map(({ unknownCostAmount }) => unknownCostAmount)).toEqual(['0.5', '5']);
    expect(basis.realized).toMatchObject({ gain: '125', uncertainGain: '50' });
    expect([basis.gaps.map(({ kind }) => kind), basis.unvaluedRows]).toEqual([['no-cost', 'no-price'], ['3']]);
  });

  it("estimates from that very day's close, of a stablecoin first", () => {
    const history = historyOf({ ethereum: { '2024-01-01': '90' }, tether: { '2024-01-01': '0.99' } });
    const basis = basisOf(['income +2 ETH', 'trade -1 ETH +100 USDT', '2024-01-02 income +1 ETH'], { history });
    expect(basis).toMatchObject({ income: '180', estimatedRows: ['1', '2'], unvaluedRows: ['3'] });
    expect(basis.disposals).toMatchObject([{ proceeds: '99', valuation: 'estimated', estimatedCostAmount: '1' }]);
  });

  it('never adds money that has no rate as if it were equal', () => {
    const basis = basisOf(['trade +2 ETH -100 EUR fee 1 EUR', 'trade -1 ETH +70 EUR', 'income +5 EUR']);
    expect(basis).toMatchObject({ cost: '0', income: '0', realized: { gain: '0' }, unvaluedRows: ['1', '2', '3'] });
    expect(basis.gaps).toMatchObject(['1', '2', '3'].map((entryId) => ({ entryId, kind: 'no-rate', currency: 'EUR' })));
  });
});

describe('other currencies', () => {
  const history = historyOf(
    { bitcoin: { '2025-06-15': '100000' } },
    { EUR: { '2025-06-13': (1 / 1.1512).toFixed(12), '2025-06-16': '0.5' }, GBP: { '2025-06-16': '0.4' } },
  );
  const costIn = (currency: string, line: string) => basisOf([line], { currency, history }).cost;

  it("converts a Sunday at Friday's rate", () => {
    expect(Number(costIn('EUR', '2025-06-15 trade +1 ETH -1000 USD')).toFixed(2)).toBe('868.66');
  });

  it('converts between two currencies through the dollar, and into bitcoin at the close', () => {
    expect(costIn('GBP', '2025-06-16 trade +1 ETH -1000 EUR')).toBe('800');
    expect(costIn('BTC', '2025-06-15 trade +1 ETH -1000 USD')).toBe('0.01');
  });

  it('does not carry a rate for weeks', () => {
    expect(basisOf(['2025-07-01 trade +1 ETH -1000 EUR'], { history }).unvaluedRows).toEqual(['1']);
  });
});

it('keeps amounts per account, up to the end of a day', () => {
  const lines = ['trade +3 ETH -30 USD at Shop', '2024-01-02 transfer -2 ETH fee 0.1 ETH at Shop to Safe'];
  const { positions } = basisOf([...lines, '2024-01-03 withdrawal -1 ETH at Safe'], { until: '2024-01-02' });
  expect(positions[0]?.accounts).toEqual([
    { account: 'Shop', amount: '0.9' },
    { account: 'Safe', amount: '2' },
  ]);
});

it('needs each price and rate from a little before its first use, and none for a custom coin', () => {
  const lines = ['2024-03-10 trade +1 ETH -5 GBP', '2024-05-10 trade +1 SOL -1 ETH', '2024-05-11 income +1 CUSTOM:1'];
  const { closes, rates } = historyNeeded(story(...lines), 'EUR');
  expect(Object.fromEntries(closes)).toEqual({ bitcoin: '2024-03-07', ethereum: '2024-03-07', sol: '2024-05-07' });
  expect(Object.fromEntries(rates)).toEqual({ EUR: '2024-03-03', GBP: '2024-03-03' });
});

it('names the same prices and rates from the coins and currencies alone', () => {
  expect(seriesNeeded(['sol', 'custom:1', 'bitcoin'], ['ETH', 'GBP', 'USD', 'GBP', 'XYZ'])).toEqual({
    closes: ['bitcoin', 'ethereum', 'sol'],
    rates: ['GBP'],
  });
});
