import { Decimal } from '@core/money/decimal';
import { Formatter } from '@core/money/format';
import { plainText } from '@server/log';
import type { Figures, Holding } from './figures';

const format = new Formatter('en-US');

/** The report for people to read, with money rounded. */
export function tableOf(figures: Figures, heading: string): string {
  return [[heading], holdingLines(figures), totalLines(figures), noteLines(figures)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function holdingLines({ basis, holdings, returns }: Figures): string[] {
  if (holdings.length === 0) return ['Nothing is held.'];
  const money = (figure: Decimal | string): string => format.money(figure, basis.currency);
  const lacksCost = ({ unknownCostAmount }: Holding): boolean => unknownCostAmount !== '0';

  const figuresOf = (some: readonly Holding[]): string[] => {
    const sum = (figures: string[]): Decimal => figures.reduce((total, figure) => total.plus(figure), new Decimal(0));
    const values = some.flatMap(({ value }) => value ?? []);
    const [cost, value] = [sum(some.map((holding) => holding.cost)), sum(values)];
    const [isCostShort, isValueShort] = [some.some(lacksCost), values.length < some.length];
    const atLeast = (figure: Decimal, none: string): string => (figure.isZero() ? none : `at least ${money(figure)}`);
    return [
      isCostShort ? atLeast(cost, 'unknown') : money(cost),
      isValueShort ? atLeast(value, 'no price') : money(value),
      isCostShort || isValueShort ? 'unknown' : money(value.minus(cost)),
    ];
  };

  const rows = [
    ['Coin', 'Amount', 'Cost', 'Value', 'Unrealized gain'],
    ...holdings.map((holding) => [
      plainText(holding.symbol, 20),
      format.amount(holding.amount),
      ...figuresOf([holding]),
    ]),
    ['Total', '', ...figuresOf(holdings)],
  ];
  return aligned(returns ? rows : rows.map((row) => row.slice(0, 3)));
}

function totalLines({ basis, returns }: Figures): string[] {
  const money = (figure: string): string => format.money(figure, basis.currency);
  const rate = (fraction: number | null): string => (fraction === null ? 'none' : format.percent(fraction * 100));
  const { proceeds, cost, gain, uncertainGain } = basis.realized;
  const rows = [
    ['Proceeds', money(proceeds)],
    ['Cost of coins disposed of', money(cost)],
    ['Realized gain', money(gain)],
  ];
  if (uncertainGain !== '0') rows.push(['  of it, from coins of unknown cost', money(uncertainGain)]);
  rows.push(['Income', money(basis.income)], ['Fees', money(basis.fees)]);
  if (returns) {
    rows.push(
      [`Time-weighted return since ${returns.from}`, rate(returns.twr)],
      ['Money-weighted return (XIRR), per year', rate(returns.xirr)],
    );
  }
  return aligned(rows);
}

function noteLines({ basis, returns }: Figures): string[] {
  const rows = ({ length }: readonly string[]): string => (length === 1 ? '1 row is' : `${length} rows are`);
  return [
    basis.estimatedRows.length > 0 && `${rows(basis.estimatedRows)} estimated from the day's close.`,
    basis.unvaluedRows.length > 0 && `These totals are incomplete: ${rows(basis.unvaluedRows)} unvalued.`,
    returns?.isIncomplete && 'The returns are incomplete, as some prices are missing.',
  ].filter((line) => typeof line === 'string');
}

/** The first column to the left, and figures to the right. */
function aligned(rows: readonly string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('   '),
  );
}
