import { expect, it } from 'vitest';
import { NO_HISTORY } from '../history/history';
import { story } from '../testing/ledger-story';
import { costBasis } from './cost-basis';
import { disposalsCsv } from './disposals-csv';
import { termOf } from './holding-periods';
import { taxYears } from './tax-years';

const basis = costBasis(
  story(
    '2022-01-10 trade +1 ETH -100 USD',
    '2023-03-01 income +1 ETH worth 300 USD',
    '2023-04-05 trade -1.5 ETH +600 USD fee 3 USD at =1+1,"x"',
    '2023-04-06 trade -1 ETH +100 USD',
  ),
  { method: 'fifo', currency: 'USD', history: NO_HISTORY },
);

it('starts a tax year on the day chosen, and splits its gains by holding period', () => {
  expect(taxYears(basis, '04-06')).toMatchObject([
    {
      label: '2022/23',
      from: '2022-04-06',
      to: '2023-04-05',
      income: '300',
      fees: '3',
      byTerm: { long: { proceeds: '398', gain: '298' }, short: { proceeds: '199', gain: '49' } },
      isIncomplete: false,
    },
    { label: '2023/24', realized: { gain: '-50' }, byTerm: { undated: { uncertainGain: '50' } }, isIncomplete: true },
  ]);
  expect(taxYears(basis)).toMatchObject([{ label: '2023', to: '2023-12-31', realized: { gain: '297' } }]);
});

it.each(['02-29', '13-01', '4-6', ''])('refuses to start a year on "%s"', (day) => {
  expect(() => taxYears(basis, day)).toThrow('MM-DD');
});

it.each([
  ['2023-05-01', '2024-05-01', 'short'],
  ['2023-05-01', '2024-05-02', 'long'],
  ['2024-02-29', '2025-02-28', 'short'],
  ['2024-02-29', '2025-03-01', 'long'],
])('calls %s to %s %s', (acquired, disposed, term) => {
  expect(termOf(acquired, disposed)).toBe(term);
});

it('writes a line of CSV for each lot, in which a name is no formula and a loss is still a number', () => {
  expect(disposalsCsv(basis.disposals, basis).replaceAll('T00:00:00.000Z', '').split('\r\n').slice(1)).toEqual([
    `2023-04-05,2022-01-10,450,long,sale,"'=1+1,""x""",ETH,ethereum,1,398,100,298,USD,fifo,`,
    `2023-04-05,2023-03-01,35,short,sale,"'=1+1,""x""",ETH,ethereum,0.5,199,150,49,USD,fifo,`,
    '2023-04-06,2023-03-01,36,short,sale,,ETH,ethereum,0.5,50,150,-100,USD,fifo,',
    '2023-04-06,,,undated,sale,,ETH,ethereum,0.5,50,0,50,USD,fifo,cost unknown',
    '',
  ]);
});
