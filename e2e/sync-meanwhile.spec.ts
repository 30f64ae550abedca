import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { rowOf, save } from './support/holdings';
import { button, changeAmount, expectTotalOnReturn, join, openTab, turnOn } from './support/sync';
import { storeTransactions, storedTransactions } from './support/transactions';
import { returnToApp } from './support/worker';

async function expectNews(page: Page, text: string): Promise<void> {
  await expect(async () => {
    await returnToApp(page);
    await expect(page.getByRole('alert')).toContainText(text, { timeout: 700 });
  }).toPass({ timeout: 20_000 });
}

// Bitcoin is at $64,039.
test('neither Undo nor an open form silently takes back what another device did meanwhile', async ({
  page: laptop,
  device,
}) => {
  test.slow();
  const phone = await device.open();
  const [bought, paid] = [
    { amount: '1', asset: 'BTC', coin: 'bitcoin' },
    { amount: '100', asset: 'USD' },
  ];
  await storeTransactions(laptop, {
    buy: { date: '2020-06-01T12:00:00.000Z', sequence: 0, type: 'trade', in: bought, out: paid },
  });
  await join(phone, await turnOn(laptop));
  await openTab(laptop, 'Portfolio');

  await test.step('Undo sets the other device’s edit aside', async () => {
    // The offer to undo, which lasts 12 s, must outlast a slow sync.
    await laptop.evaluate(`{
      const later = setTimeout;
      window.setTimeout = (run, ms, ...rest) => later(run, ms === 12000 ? 120000 : ms, ...rest);
    }`);
    await changeAmount(laptop, 'Bitcoin', '2');
    await expectTotalOnReturn(phone, '$128,078.00');
    await changeAmount(phone, 'Bitcoin', '3');
    await expectTotalOnReturn(laptop, '$192,117.00');
    await button(laptop, 'Undo').click();
    await expectTotalOnReturn(phone, '$64,039.00');
    await button(phone, 'Review').click();
    await expect(phone.getByRole('group', { name: 'Set aside' })).toContainText('3 BTC');
    await button(phone, 'Keep current').click();
  });

  await test.step('a holding’s form keeps the price, account and currency that it did not touch', async () => {
    for (const each of [laptop, phone]) await each.goto('/coin/bitcoin/edit');
    await laptop.getByLabel('Amount').fill('4');
    await phone.getByLabel('Show in').selectOption('EUR');
    await phone.getByLabel('Price paid per BTC').fill('250');
    await phone.getByLabel('Account').fill('Drawer');
    await save(phone);
    await expectNews(laptop, 'has just been changed elsewhere');
    await laptop.reload();
    await expect(laptop.getByLabel('Amount')).toHaveValue('4');
    await save(laptop);
    await openTab(laptop, 'Portfolio');
    await expect(rowOf(laptop, 'Bitcoin')).toContainText(/4 BTC.*€/);
    expect(await storedTransactions(laptop)).toMatchObject({ buy: { account: 'Drawer', out: { amount: '1000' } } });
  });

  await test.step('both forms tell of a deletion, and saving brings the purchase back with its cost', async () => {
    await openTab(phone, 'Portfolio');
    await expectTotalOnReturn(phone, '$256,156.00');
    const tab = await laptop.context().newPage();
    await tab.goto('/activity/buy');
    await expect(tab.getByLabel('Note (optional)')).toBeVisible();
    await laptop.goto('/coin/bitcoin/edit');
    await laptop.getByLabel('Amount').fill('5');
    await phone.getByRole('link', { name: 'Bitcoin', exact: true }).press('Delete');
    await expect(phone.locator('app-welcome').getByTestId('sync-state')).toBeVisible();
    for (const each of [laptop, tab]) await expectNews(each, 'has just been deleted elsewhere');
    await save(laptop);
    await expect(button(laptop, 'Edit holding')).toBeVisible();
    expect(Object.values(await storedTransactions(laptop))).toMatchObject([
      { date: expect.stringMatching(/^2020-06-0/), account: 'Drawer', in: { amount: '5' }, out: { amount: '1250' } },
    ]);
  });
});
