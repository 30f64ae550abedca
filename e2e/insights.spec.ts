import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { writeBackup } from '../core/backup/backup';
import type { Transaction } from '../core/ledger/transaction';
import { expect, test } from './support/fixtures';
import { addHolding, rows } from './support/holdings';

type Row = [day: string, Omit<Transaction, 'date' | 'sequence'>];

const usd = (amount: string) => ({ amount, asset: 'USD' });
const eth = (amount: string) => ({ amount, asset: 'ETH', coin: 'ethereum' });
const sol = (amount: string) => ({ amount, asset: 'SOL', coin: 'solana' });
const worth = (amount: string) => ({ amount, currency: 'USD' });

const LEDGER: Row[] = [
  ['2023-01-10', { type: 'trade', account: 'Kraken', in: eth('2'), out: usd('2000') }],
  ['2024-02-01', { type: 'trade', account: 'Kraken', in: eth('1'), out: usd('3000') }],
  ['2024-03-01', { type: 'trade', account: 'Kraken', in: eth('1'), out: usd('2000') }],
  ['2024-06-03', { type: 'trade', account: 'Kraken', in: usd('10010'), out: eth('2.5'), fee: usd('10') }],
  ['2025-02-03', { type: 'deposit', account: 'Phone', in: sol('10') }],
  ['2025-03-03', { type: 'trade', account: 'Phone', in: usd('600'), out: sol('4') }],
  ...Array.from({ length: 25 }, (): Row => [
    '2025-05-05',
    { type: 'income', account: 'Phone', in: sol('0.16'), value: worth('20') },
  ]),
];

async function restore(page: Page, ledger: Row[]): Promise<void> {
  const records = ledger.map(([day, row], sequence) => ({
    kind: 'transaction' as const,
    id: `row-${sequence}`,
    data: { ...row, date: `${day}T12:00:00.000Z`, sequence },
    counter: 1,
    change: `change-${sequence}`,
    replaces: null,
  }));
  const buffer = Buffer.from(writeBackup({ createdAt: new Date().toISOString(), records }).join(''));
  await page.goto('/restore');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /Choose .* file/ }).click();
  await (await choosing).setFiles({ name: 'ledger.json', mimeType: 'application/json', buffer });
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(rows(page)).toHaveCount(2);
}

const items = (page: Page, name: string) => page.getByRole('list', { name }).locator('> li');
const cells = (page: Page, name: string) => page.getByRole('table', { name }).locator('tbody td');
const tile = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`);

test.use({ viewport: { width: 320, height: 700 } });

test('shows allocation, returns and tax years that agree with sums done on paper', async ({ page, sources }) => {
  sources.past.setCloses('ethereum', { '2023-01-31': 1500, '2024-01-31': 1800 });
  sources.past.setCloses('bitcoin', { '2023-01-31': 20_000, '2024-01-31': 40_000 });
  await restore(page, LEDGER);
  await page.getByRole('link', { name: 'Insights' }).click();

  await test.step('allocation: 1.5 ETH at 1,805.90 and 10 SOL at 82.56', async () => {
    await expect(items(page, 'By coin')).toHaveText([/Ethereum.*2,708.85.*76.6%/, /Solana.*825.60.*23.4%/]);
    await expect(items(page, 'By account')).toHaveText([/Kraken.*76.6%/, /Phone.*23.4%/]);
  });

  await test.step('returns: in 365 days 2 ETH go from 1,500 to 1,800, and Bitcoin doubles', async () => {
    await page.getByRole('button', { name: 'Dates' }).click();
    await page.getByLabel('From', { exact: true }).fill('2024-02-01');
    await page.getByLabel('To', { exact: true }).fill('2024-01-31');
    await expect(page.getByText('The first day is after the last.')).toBeVisible();
    await page.getByLabel('From', { exact: true }).fill('2023-02-01');
    await expect(cells(page, 'How it adds up')).toHaveText(
      [
        ['$3,000.00', '$3,000.00'],
        ['$0.00', '$0.00'],
        ['$0.00', '$0.00'],
        ['$3,600.00', '$6,000.00'],
        ['Up $600.00', 'Up $3,000.00'],
        ['Up 20.0%', 'Up 100.0%'],
        ['Up 20.0%', 'Up 100.0%'],
      ].flat(),
    );
  });

  await test.step('2025: coins of unknown cost are no profit, and long lists come in pages', async () => {
    await expect(tile(page, 'Realized gain')).toHaveText('unknown');
    await expect(page.getByText('Proceeds of $600.00 have an unknown cost')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Cost unknown' })).toHaveAttribute('href', '/activity/row-4');
    await expect(tile(page, 'Income')).toHaveText('$500.00');
    await page.getByRole('button', { name: 'Income (25)' }).click();
    await expect(items(page, 'Income')).toHaveCount(20);
    await page.getByRole('button', { name: 'Later' }).click();
    await expect(items(page, 'Income')).toHaveCount(5);
  });

  await test.step('2024: 2.5 ETH sold for 10,000 after the fee, from lots at 1,000, 1,000, 3,000 and 2,000', async () => {
    await page.getByLabel('Tax year').selectOption('2024');
    await expect(cells(page, 'Under each method')).toHaveText(
      [
        ['$10,000.00', '$3,500.00', 'Up $6,500.00'],
        ['$10,000.00', '$5,500.00', 'Up $4,500.00'],
        ['$10,000.00', '$5,500.00', 'Up $4,500.00'],
        ['$10,000.00', '$4,375.00', 'Up $5,625.00'],
      ].flat(),
    );
    await expect(cells(page, 'By holding period')).toHaveText(
      [
        ['$2,000.00', '$1,500.00', 'Up $500.00'],
        ['$8,000.00', '$2,000.00', 'Up $6,000.00'],
      ].flat(),
    );
    await expect(tile(page, 'Fees')).toHaveText('$10.00');
    await page.getByText('Sold 2.5 ETH').click();
    await expect(items(page, 'Lots')).toHaveText([/2 ETH\s+from Jan 10, 2023/, /0.5 ETH\s+from Feb 1, 2024/]);
  });

  await test.step('the CSV and the printed page list the same lots', async () => {
    const downloading = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download CSV' }).click();
    const file = await downloading;
    expect(file.suggestedFilename()).toBe('satchel-disposals-2024-fifo.csv');
    expect(await readFile(await file.path(), 'utf8')).toContain('long,sale,Kraken,ETH,ethereum,2,8000,2000,6000,USD');

    await page.emulateMedia({ media: 'print' });
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expect(page.getByRole('table', { name: 'lot by lot' }).getByRole('row')).toHaveCount(3);
    await expect(page.getByText('This is not tax advice')).toBeVisible();
    await expect(page.getByRole('navigation')).toBeHidden();
    await page.emulateMedia({ media: 'screen' });
  });

  await test.step('the method and the first day are settings', async () => {
    await page.getByLabel('Year starts in').selectOption('April');
    await page.getByLabel('On day').selectOption('6');
    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
    await page.getByLabel('Cost method').selectOption('average');
    await page.getByRole('link', { name: 'Insights' }).click();
    await page.getByLabel('Tax year').selectOption('2024/25');
    await expect(page.getByText('Apr 6, 2024 to Apr 5, 2025')).toBeVisible();
    // Both sales are in this year now, and the 600 of unknown cost stay out of its gain.
    await expect(tile(page, 'Proceeds')).toHaveText('$10,600.00');
    await expect(tile(page, 'Realized gain')).toHaveText('Up $5,625.00');
  });
});

test('stays calm with nothing, and with plain holdings of which one has no price', async ({ page }) => {
  await page.goto('/insights');
  await expect(page.getByText('Once you hold something')).toBeVisible();
  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(page.getByRole('heading', { name: 'Satchel' })).toBeVisible();
  await addHolding(page, 'Bitcoin', '1');
  await addHolding(page, 'Kestrel', '10');
  await page.getByRole('link', { name: 'Insights' }).click();
  await expect(items(page, 'By coin')).toHaveText([/Bitcoin.*100.0%/]);
  await expect(page.getByText('Leaves out Kestrel')).toBeVisible();
  await expect(page.getByText('Nothing is realized yet.')).toBeVisible();
  await expect(page.getByText('Gaps in your history')).toBeHidden();
});

test('returns say that they are too high in a period when more left than was held', async ({ page }) => {
  await restore(page, [...LEDGER, ['2022-06-01', { type: 'withdrawal', out: eth('3') }]]);
  await page.getByRole('link', { name: 'Insights' }).click();
  const warning = page.getByText('These figures may be too high');
  await expect(warning.getByRole('link', { name: '1 transaction' })).toHaveAttribute('href', /\/row-31$/);

  await page.getByRole('button', { name: '1Y', exact: true }).click();
  await expect(warning).toBeHidden();
  await expect(tile(page, 'Profit')).toBeVisible();
});
