// Every expected string is written by hand, from the sums in seed.ts and the fake prices.
import { expect, test } from '../support/fixtures';
import { pickCoin, rowOf, total } from '../support/holdings';
import { storeRecords } from '../support/transactions';
import { press } from './screen';
import { CONFLICTS, KRAKEN_FILE, ODD_COIN, OWN_TABLE, PORTFOLIO, TEXT, chooseFiles } from './seed';

const LOCALES = {
  'de-DE': {
    total: '3.237.969,86 $',
    row: ['2,25 BTC', '64.039,00 $', '144.087,75 $', '2,4 %'],
    largeAmount: '1.234.567',
    coinRow: ['5. März 2024', '61.000,00 $'],
    chart: { extremes: /^Low [\d.]+,\d\d\s\$ · High [\d.]+,\d\d\s\$$/, firstDay: /^05\.03\.2024 · 135\.781,00\s\$/ },
    typed: { alert: '123.456,5', read: 'Read as 123.456,5 USD' },
    alert: 'Bitcoin above 123.456,50 $',
    amountField: '0,25',
    tax: ['01.01.2025 to 31.12.2025', '21.100,00 $', 'Januar'],
    imported: ['März 2025 to Apr. 2025', '2,25 → 2,5499 BTC', '3. April 2025'],
    conflict: ['0,55 BTC', '11. Juni 2024, 15:30'],
    holding: { typed: '1.234,5', read: 'Read as 1.234,5 SOL', worth: 'Worth 101.920,32 $' },
    home: { currency: 'EUR', total: '2.671.912,14 €' },
  },
  'en-IN': {
    total: '$32,37,969.86',
    row: ['2.25 BTC', '$64,039.00', '$1,44,087.75', '2.4%'],
    largeAmount: '12,34,567',
    coinRow: ['5 Mar 2024', '$61,000.00'],
    chart: {
      extremes: /^Low \$[\d,]+\.\d\d · High \$\d\d,\d\d,\d{3}\.\d\d$/,
      firstDay: /^5 Mar 2024 · \$1,35,781\.00/,
    },
    typed: { alert: '1,23,456.5', read: 'Read as 1,23,456.5 USD' },
    alert: 'Bitcoin above $1,23,456.50',
    amountField: '0.25',
    tax: ['1 Jan 2025 to 31 Dec 2025', '$21,100.00', 'January'],
    imported: ['Mar 2025 to Apr 2025', '2.25 → 2.5499 BTC', '3 April 2025'],
    conflict: ['0.55 BTC', '11 Jun 2024'],
    holding: { typed: '1,234.5', read: 'Read as 1,234.5 SOL', worth: 'Worth $1,01,920.32' },
    home: { currency: 'INR', total: '₹30,05,90,116.17' },
  },
};

for (const [locale, expected] of Object.entries(LOCALES)) {
  test.describe(locale, () => {
    test.use({ locale, extraCoins: [[ODD_COIN], { scope: 'test' }] });

    test('numbers and dates are shown and typed the local way', async ({ page, sources }) => {
      const shows = async (...texts: string[]) => {
        for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
      };
      sources.past.setCloses('bitcoin', { '2024-03-05': 67890.5 });
      await storeRecords(page, [...PORTFOLIO, ...CONFLICTS]);

      await test.step('portfolio and chart', async () => {
        await expect(total(page)).toHaveText(expected.total);
        for (const text of expected.row) await expect(rowOf(page, 'Bitcoin')).toContainText(text);
        await expect(rowOf(page, TEXT.coin)).toContainText(expected.largeAmount);
        await press(page, 'All');
        await expect(page.getByText(expected.chart.extremes)).toBeVisible();
        await expect(async () => {
          await page.getByRole('slider').press('Home');
          await expect(page.getByText(expected.chart.firstDay)).toBeVisible({ timeout: 1_000 });
        }).toPass({ timeout: 15_000 });
      });

      await test.step('coin and alert', async () => {
        await press(page, 'Bitcoin');
        await shows(...expected.coinRow);
        await press(page, 'New alert');
        await page.getByLabel('Price').fill(expected.typed.alert);
        await shows(expected.typed.read);
        await press(page, 'Save', 'Alerts');
        await shows(expected.alert);
      });

      await test.step('activity and insights', async () => {
        await press(page, 'Activity');
        await shows(...expected.coinRow, expected.largeAmount);
        await press(page, /^Sold BTC/);
        await expect(page.getByLabel('Amount', { exact: true })).toHaveValue(expected.amountField);
        await press(page, 'Close', 'Insights');
        await page.getByRole('combobox', { name: 'Tax year' }).selectOption('2025');
        await shows(...expected.tax);
      });

      await test.step('import and conflicts', async () => {
        await press(page, 'Activity', 'Import files', 'Paste a table');
        await chooseFiles(page, { 'ledgers.csv': KRAKEN_FILE, 'own.csv': OWN_TABLE });
        await press(page, 'Use these columns');
        await shows(...expected.imported);
        await press(page, 'Review');
        await shows(...expected.conflict);
      });

      await test.step('a holding pasted with its ticker, and the home currency', async () => {
        await press(page, 'Portfolio', 'Add holding');
        await pickCoin(page, 'Solana');
        await page.getByLabel('Amount').fill(`${expected.holding.typed} BTC`);
        await press(page, 'Save');
        await shows(`Write it like ${expected.holding.typed}.`);
        await page.getByLabel('Amount').fill(`${expected.holding.typed} SOL`);
        await shows(expected.holding.read, expected.holding.worth);
        await press(page, 'Save', 'Settings');
        await page.getByLabel('Main currency').selectOption(expected.home.currency);
        await press(page, 'Portfolio');
        await expect(total(page)).toHaveText(expected.home.total);
      });
    });
  });
}
