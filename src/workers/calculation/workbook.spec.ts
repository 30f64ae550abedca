import { describe, expect, it } from 'vitest';
import { METHODS } from '@core/ledger/results';
import type { Leg, Transaction } from '@core/ledger/transaction';
import { bookOf } from '@core/records/book';
import { PortfolioQuestions } from './portfolio-questions';
import { TaxQuestions } from './tax-questions';
import { Workbook, type Terms } from './workbook';

const TODAY = '2026-03-10';
const coins = (amount: string, coin: string): Leg => ({ amount, asset: coin.toUpperCase(), coin });
const dollars = (amount: string): Leg => ({ amount, asset: 'USD' });
const termsAt = (usd: string, more: Partial<Terms> = {}): Terms => ({
  method: 'fifo',
  currency: 'USD',
  today: TODAY,
  prices: [{ coin: 'a', usd }],
  rates: [],
  ...more,
});

function workbookOf(terms: Terms, ...rows: [day: string, Partial<Transaction>][]) {
  const workbook = new Workbook();
  workbook.open(
    bookOf(
      rows.map(([day, row], sequence) => ({
        kind: 'transaction',
        id: `row${sequence}`,
        data: { date: `${day}T09:00:00Z`, sequence, type: 'trade', ...row },
      })),
    ),
  );
  workbook.price(terms, null);
  return workbook;
}

it('takes single changes to its ledger', () => {
  const purchase = (usd: string) => ({ in: coins('1', 'a'), out: dollars(usd) });
  const workbook = workbookOf(termsAt('10'), ['2026-01-01', purchase('2')], ['2026-01-02', purchase('6')]);
  expect(workbook.held().positions).toMatchObject([{ cost: '8' }]);
  workbook.change([
    ['row0', null],
    ['early', { date: '2025-01-01T00:00:00Z', sequence: 9, type: 'trade', ...purchase('1') }],
  ]);
  expect(workbook.entries.map(({ id }) => id)).toEqual(['early', 'row1']);
  expect(workbook.held().positions).toMatchObject([{ cost: '7' }]);
});

describe('a price refresh', () => {
  it('keeps a cost basis that it cannot change', () => {
    const workbook = workbookOf(termsAt('10'), [TODAY, { in: coins('2', 'a'), out: dollars('18') }]);
    const before = workbook.basis();
    workbook.price(termsAt('11'), null);
    expect(workbook.basis()).toBe(before);
    expect(workbook.timeline().at(-1)?.value).toBe('22');
  });

  it("estimates today's income afresh", () => {
    const workbook = workbookOf(termsAt('10'), [TODAY, { type: 'income', in: coins('2', 'a') }]);
    expect(workbook.basis().income).toBe('20');
    workbook.price(termsAt('11'), null);
    expect(workbook.basis().income).toBe('22');
  });

  it("converts today's fee afresh", () => {
    const purchase = { in: coins('2', 'a'), out: dollars('18'), fee: { amount: '4', asset: 'EUR' } };
    const workbook = workbookOf(termsAt('10', { rates: [['EUR', '0.8']] }), [TODAY, purchase]);
    expect(workbook.basis().cost).toBe('23');
    workbook.price(termsAt('10', { rates: [['EUR', '0.5']] }), null);
    expect(workbook.basis().cost).toBe('26');
  });

  it('forgets the estimates from a manual price that was removed', () => {
    const manual = termsAt('10', { prices: [{ coin: 'a', usd: '10', since: '2026-03-01' }] });
    const workbook = workbookOf(manual, ['2026-03-02', { type: 'income', in: coins('2', 'a') }]);
    expect(workbook.basis().income).toBe('20');
    workbook.price(termsAt('10'), null);
    expect(workbook.basis().unvaluedRows).toEqual(['row0']);
  });
});

it.each(METHODS)('under %s, a cost is incomplete after a swap with no price or a fee with no rate', (method) => {
  const workbook = workbookOf(
    termsAt('10', { method }),
    ['2026-01-01', { in: coins('2', 'a'), out: dollars('18') }],
    ['2026-01-02', { in: coins('5', 'b'), out: coins('1', 'a') }],
    ['2026-01-03', { in: coins('1', 'c'), out: dollars('7'), fee: { amount: '1', asset: 'EUR' } }],
  );
  const questions = new PortfolioQuestions(workbook);
  expect(questions.costs().positions.map(({ isIncomplete }) => isIncomplete)).toEqual([false, true, true]);
  expect(questions.coin('b')).toMatchObject({ isIncomplete: true, gaps: [{ kind: 'no-price', entryId: 'row1' }] });
});

it('counts a swap between coins with no price as neither a loss nor money put in', () => {
  const workbook = workbookOf(
    termsAt('10', { prices: [{ coin: 'c', usd: '30' }] }),
    ['2026-03-07', { in: coins('2', 'b'), out: dollars('100') }],
    ['2026-03-08', { in: coins('5', 'c'), out: coins('2', 'b') }],
  );
  expect(workbook.timeline().map(({ inflow, value, standInValue }) => [inflow, value, standInValue])).toEqual([
    ['100', '0', '100'],
    ['0', '0', '100'],
    ['0', '0', '100'],
    ['0', '150', '0'],
  ]);
});

it('opens on the latest tax year that has begun', () => {
  const income = { type: 'income', in: dollars('5') } as const;
  const workbook = workbookOf(termsAt('10'), ['2025-05-01', income], ['2031-05-01', income]);
  expect(new TaxQuestions(workbook).report({ firstDay: '01-01', label: '' })?.year.label).toBe('2025');
});

it('keeps the gain under each method through a change of method, but not of a price that it rests on', () => {
  const workbook = workbookOf(
    termsAt('10'),
    ['2026-01-01', { in: coins('1', 'a'), out: dollars('2') }],
    ['2026-01-02', { in: coins('1', 'a'), out: dollars('6') }],
    [TODAY, { type: 'spend', out: coins('1', 'a') }],
  );
  const realized = () =>
    new TaxQuestions(workbook).methods({ firstDay: '01-01', label: '2026' }).map((each) => each.realized);
  const before = realized();
  expect(before.map(({ gain }) => gain)).toEqual(['8', '4', '4', '6']);
  workbook.price(termsAt('10', { method: 'hifo' }), null);
  expect(realized().map((each, at) => each === before[at])).toEqual([true, true, true, true]);
  workbook.price(termsAt('11', { method: 'hifo' }), null);
  expect(realized().map(({ gain }) => gain)).toEqual(['9', '5', '5', '7']);
});
