import { METHODS } from '@core/ledger/results';
import { Decimal } from '@core/money/decimal';
import { twr } from '@core/returns/twr';
import { xirr, type CashFlow } from '@core/returns/xirr';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runReport } from '../cli/testing/run-report';
import { dataFile } from './data-folder';

interface Answer {
  holdings: Record<string, { amount: string; cost: string }>;
  realized: Record<string, string>;
  income: string;
}
interface Case {
  currency: string;
  tolerance: string;
  methods: Record<string, Answer>;
}

const json = (path: string) => JSON.parse(readFileSync(dataFile(`ledger/${path}`), 'utf8'));
const cases: Record<string, Case> = json('cases/expected.json');
const returns: {
  xirr: { name: string; flows: CashFlow[]; xirr: number | null; tolerance: number }[];
  twr: { name: string; start_value: number; days: Parameters<typeof twr>[1]; twr: number; tolerance: number }[];
} = json('returns.json');

describe.each(Object.entries(cases))('%s', (file, { currency, tolerance, methods }) => {
  const expectNear = (actual: string, expected: string, what: string) =>
    expect(new Decimal(actual).minus(expected).abs().toNumber(), what).toBeLessThanOrEqual(Number(tolerance));

  it.each(METHODS)('by %s', async (method) => {
    const expected = methods[method] as Answer;
    const path = dataFile(`ledger/cases/${file}`);
    const report = JSON.parse((await runReport(path, '--method', method, '--currency', currency, '--json')).stdout);

    const held: Answer['holdings'] = Object.fromEntries(report.holdings.map((h: { symbol: string }) => [h.symbol, h]));
    for (const symbol of Object.keys({ ...held, ...expected.holdings })) {
      const none = { amount: '0', cost: '0' };
      const [actual, wanted] = [held[symbol] ?? none, expected.holdings[symbol] ?? none];
      expect(actual.amount, symbol).toBe(new Decimal(wanted.amount).toFixed());
      expectNear(actual.cost, wanted.cost, `cost of ${symbol}`);
    }
    for (const [key, wanted] of Object.entries(expected.realized)) expectNear(report.realized[key], wanted, key);
    expectNear(report.income, expected.income, 'income');
  });
});

it.each(returns.xirr)('XIRR of $name', ({ flows, xirr: expected, tolerance }) => {
  if (expected === null) expect(xirr(flows)).toBeNull();
  else expect(Math.abs((xirr(flows) ?? NaN) - expected)).toBeLessThanOrEqual(tolerance);
});

it.each(returns.twr)('TWR of $name', ({ start_value, days, twr: expected, tolerance }) => {
  expect(Math.abs(twr(start_value, days) - expected)).toBeLessThanOrEqual(tolerance);
});
