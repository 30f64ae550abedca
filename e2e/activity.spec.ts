import type { Page } from '@playwright/test';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { rowOf, save } from './support/holdings';
import { storeTransactions, storedTransactions } from './support/transactions';

const btc = (amount: string) => ({ amount, asset: 'BTC', coin: 'bitcoin' });
const listed = (page: Page) => page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

async function pick(page: Page, label: string, coin: string): Promise<void> {
  await page.getByRole('combobox', { name: label, exact: true }).fill(coin);
  await page.getByRole('listbox').getByText(coin, { exact: true }).click();
}

test('records a purchase at the day’s price, a swap, and a sale of too much', async ({ page, sources, context }) => {
  sources.past.setCloses('bitcoin', { '2024-03-01': 60000.5 });
  await page.goto('/');
  await expectReadyOffline(page);
  await page.getByRole('link', { name: 'Activity' }).click();
  await press(page, 'Add transaction');
  await save(page);
  await expect(page.getByText('Choose a coin from the list.')).toBeVisible();
  await pick(page, 'Coin', 'Bitcoin');
  await field(page, 'Amount').pressSequentially('0.30');
  await field(page, 'Date').fill('2024-03-01');
  await expect(page.getByText('$60,000.50 per BTC')).toBeVisible();
  await press(page, 'Use market price');
  await expect(field(page, 'Total')).toHaveValue('18000.15');
  await field(page, 'Fee (optional)').fill('0.01');
  await field(page, 'Fee in').selectOption({ label: 'BTC' });
  await field(page, 'Account (optional)').fill('Kraken');
  await page.reload();
  await expect(field(page, 'Amount')).toHaveValue('0.30');
  await save(page);
  await expect(listed(page)).toHaveText([/Bought BTC Mar 1, 2024 · Kraken\s*\+0.3 BTC \$18,000.15/]);

  await context.setOffline(true);
  await press(page, 'Add transaction');
  await field(page, 'Type').selectOption('Swap');
  await pick(page, 'Coin sent', 'Bitcoin');
  await field(page, 'Amount sent').fill('0.09');
  await pick(page, 'Coin received', 'Ethereum');
  await field(page, 'Amount received').fill('3');
  await save(page);
  await expect(listed(page).first()).toHaveText(/Swapped BTC → ETH.*\+3 ETH 0.09 BTC/);

  await press(page, 'Add transaction');
  await field(page, 'Type').selectOption('Sell');
  await pick(page, 'Coin', 'Bitcoin');
  await field(page, 'Total').fill('100');
  await field(page, 'Price per BTC').pressSequentially('400');
  await expect(field(page, 'Amount')).toHaveValue('0.25');
  await expect(page.getByText('You held 0.2 BTC at that time, so this is 0.05 BTC short.')).toBeVisible();
  await save(page);
  await expect(listed(page)).toHaveCount(3);
  await page.locator('simple-snack-bar').last().getByRole('button', { name: 'Undo' }).click();
  await expect(listed(page)).toHaveCount(2);

  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(rowOf(page, 'Bitcoin')).toContainText('0.2 BTC');
  await page.getByRole('link', { name: 'Ethereum', exact: true }).press('Delete');
  await expect(page.getByRole('alertdialog')).toContainText('changes how much BTC you hold');
});

test('edits odd rows without losing anything, fills a value, duplicates and deletes', async ({ page, sources }) => {
  sources.past.setCloses('bitcoin', { '2023-05-06': 29000 });
  const base = { date: '2023-05-06T07:08:09.123Z', sequence: 1, import: 'file', later: { kept: true } };
  const odd = {
    cash: { ...base, type: 'trade', in: { amount: '5.00', asset: 'NGN' }, out: { amount: '0', asset: 'USD' } },
    fee: { ...base, type: 'withdrawal', fee: { amount: '1', asset: 'GRIN', coin: 'ticker:GRIN' } },
    naira: { ...base, type: 'trade', in: btc('3'), out: { amount: '100', asset: 'NGN' }, toAccount: 'Cold' },
  } as const;
  const gift = { ...base, type: 'deposit', in: btc('0.5') } as const;
  await storeTransactions(page, { ...odd, gift });

  for (const id of Object.keys(odd)) {
    await page.goto(`/activity/${id}`);
    await field(page, 'Note (optional)').fill('<b>Checked</b>');
    await save(page);
    await expect(page).toHaveURL('/activity');
  }
  await page.getByRole('link', { name: /Added BTC/ }).click();
  await press(page, 'Use market price');
  await save(page);
  await expect(listed(page).filter({ hasText: 'Added' })).toContainText('$14,500.00');
  expect(await storedTransactions(page)).toEqual({
    ...Object.fromEntries(Object.entries(odd).map(([id, row]) => [id, { ...row, note: '<b>Checked</b>' }])),
    gift: { ...gift, value: { amount: '14500', currency: 'USD' } },
  });

  await page.getByRole('link', { name: /Added BTC/ }).click();
  await press(page, 'Duplicate');
  await expect(page.getByRole('heading', { name: 'New transaction' })).toBeVisible();
  await field(page, 'Amount').fill('7');
  await save(page);
  await page.getByRole('link', { name: /\+7 BTC/ }).click();
  await press(page, 'Delete transaction');
  await expect(page.getByText('4 transactions')).toBeVisible();
  await page.goto('/activity/gone');
  await expect(page.getByText('There is no such transaction.')).toBeVisible();
});

test('searches, filters and deletes in a long list, of which only the rows in view are drawn', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const days = Array.from({ length: 1200 }, (_, day) => {
    const date = new Date(Date.UTC(2020, 0, 1 + day)).toISOString();
    const account = day % 3 ? 'Kraken' : 'Cold';
    return [`row-${day}`, { date, sequence: day, type: 'income', in: btc('1'), account, note: `Day ${day}.` }] as const;
  });
  await storeTransactions(page, Object.fromEntries(days));
  await page.goto('/activity?coin=bitcoin');
  await expect(listed(page).first()).toContainText('Day 1199.');
  expect(await listed(page).count()).toBeLessThan(30);

  await page.locator('cdk-virtual-scroll-viewport').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.getByRole('link', { name: /Day 2\./ }).click();
  await press(page, 'Close');
  await expect(page.getByRole('link', { name: /Day 2\./ })).toBeInViewport();

  await page.getByRole('searchbox').fill('bitcoin 777.');
  await expect(listed(page)).toHaveText([/Day 777\./]);
  await press(page, 'Clear filters');
  await field(page, 'Account').selectOption('Cold');
  await press(page, 'Dates');
  await page.getByLabel('From').fill('2020-01-04');
  await expect(page).toHaveURL('/activity?account=Cold&from=2020-01-04');
  await expect(page.getByText('399 of 1,200 transactions')).toBeVisible();

  await press(page, 'Select');
  await press(page, 'Select all');
  await page.getByRole('checkbox', { name: /Day 1197\./ }).press('Space');
  await press(page, 'Delete selected');
  await expect(page.getByRole('alertdialog')).toContainText('Delete 398 transactions?');
  await press(page, 'Delete');
  await expect(page.getByText('1 of 802 transactions')).toBeVisible();
  await press(page, 'Undo');
  await expect(page.getByText('399 of 1,200 transactions')).toBeVisible();
});
