import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { addHolding, rowOf, rows, total } from './support/holdings';

test.use({ hasTouch: true, serverSettings: { SATCHEL_REFRESH_SECONDS: '1' } });
test.beforeEach(({ page }) => page.goto('/'));

/** A real finger, so that the browser decides between scrolling and our gestures as it does on a phone. */
async function drag(page: Page, from: { x: number; y: number }, by: { x: number; y: number }): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (let step = 1; step <= 8; step++) {
    const touchPoints = [{ x: from.x + (by.x * step) / 8, y: from.y + (by.y * step) / 8 }];
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test('shows amount, price, value and change, in the order asked for', async ({ page }) => {
  await addHolding(page, 'Shiba Inu', '10,000,000');
  await addHolding(page, 'Solana', '10');
  await addHolding(page, 'Bitcoin', '0.001');
  await expect(rowOf(page, 'Shiba Inu')).toContainText(/10,000,000 SHIB\s+at \$0.00000446\s*\$44.60\s*Up 0.5%/);
  // 44.6 + 825.6 + 64.039 now, against 44.6/1.005 + 825.6/0.968 + 64.039/1.024 = 959.81 a day ago.
  await expect(total(page)).toHaveText('$934.24');
  await expect(page.getByText('Down $25.57 (2.7%)')).toBeVisible();

  await expect(rows(page)).toHaveText([/Solana/, /Bitcoin/, /Shiba/]);
  await page.getByLabel('Sort').selectOption('By 24 h change');
  await page.getByRole('button', { name: 'Reverse order' }).click();
  await expect(rows(page)).toHaveText([/Solana/, /Shiba/, /Bitcoin/]);
});

test('hides every amount with one tap, and remembers', async ({ page, context }) => {
  await addHolding(page, 'Bitcoin', '0.4375');
  const other = await context.newPage();
  await other.goto('/coin/bitcoin');
  await expect(other.getByText('$28,017.06')).toBeVisible();

  await page.getByRole('button', { name: 'Hide amounts' }).click();
  await expect(other.locator('body')).not.toContainText(/4375|28,017/);
  await page.reload();
  await expect(rowOf(page, 'Bitcoin')).toContainText('$64,039.00');
  await expect(page.locator('body')).not.toContainText(/4375|28,017|656/);
});

test('deletes by swipe or key, with undo, and asks first when history would go', async ({ page }) => {
  await addHolding(page, 'Bitcoin', '1');
  await addHolding(page, 'Solana', '1');
  await addHolding(page, 'Solana', '2');
  const { y = 0 } = (await rowOf(page, 'Bitcoin').boundingBox()) ?? {};

  await drag(page, { x: 300, y: y + 30 }, { x: -60, y: 0 });
  await expect(rows(page)).toHaveCount(2);
  await drag(page, { x: 300, y: y + 30 }, { x: -240, y: 0 });
  await expect(rows(page)).toHaveText([/Solana/]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows(page)).toHaveText([/Bitcoin/, /Solana/]);

  await page.getByRole('link', { name: 'Solana' }).press('Delete');
  await expect(page.getByRole('alertdialog')).toContainText('This deletes 3 SOL and the 2 transactions behind it');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('link', { name: 'Solana' })).toBeFocused();
  await page.keyboard.press('Delete');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(rows(page)).toHaveText([/Bitcoin/]);
  await expect(page.getByRole('link', { name: 'Bitcoin' })).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(rowOf(page, 'Solana')).toContainText('3 SOL');
});

test('a double click deletes one holding, and a run of deletes can all be undone', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const coin of ['Bitcoin', 'Ethereum', 'Solana']) await addHolding(page, coin, '1');
  await page.getByRole('button', { name: 'Delete holding' }).dblclick({ delay: 100 });
  await expect(rows(page)).toHaveText([/Ethereum/, /Solana/]);
  await page.getByRole('link', { name: 'Solana' }).press('Delete');
  for (const name of ['Solana', 'Bitcoin']) {
    await page
      .locator('simple-snack-bar', { hasText: `${name} deleted` })
      .getByRole('button', { name: 'Undo' })
      .click();
  }
  await expect(rows(page)).toHaveText([/Bitcoin/, /Ethereum/, /Solana/]);
});

test('refreshes on the button, on a pull, and by itself', async ({ page, sources, server }) => {
  const moveTo = async (usd: number) => {
    sources.setPrice('bitcoin', usd);
    await expect.poll(async () => (await fetch(`${server.loopbackUrl}/api/v1/market`)).text()).toContain(`"${usd}"`);
  };
  // It waits out a real minute: under a fake clock, RxJS's cancelled timers can still fire.
  test.slow();
  await addHolding(page, 'Bitcoin', '1');

  await moveTo(65_000);
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expect(total(page)).toHaveText('$65,000.00');
  await moveTo(66_000);
  await drag(page, { x: 200, y: 100 }, { x: 0, y: 200 });
  await expect(total(page)).toHaveText('$66,000.00');
  await moveTo(67_000);
  await expect(total(page)).toHaveText('$67,000.00', { timeout: 90_000 });
});

test('moves the total into the title bar on scroll, and comes back to the same place', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await addHolding(page, 'Bitcoin', '1');
  const bar = page.locator('app-title-bar');
  await expect(bar).not.toContainText('$64,039.00');
  await page.getByRole('link', { name: 'Frankfurter' }).scrollIntoViewIfNeeded();
  await expect(bar).toContainText('$64,039.00');
  await page.getByRole('link', { name: 'Bitcoin' }).dispatchEvent('click');
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByRole('link', { name: 'Frankfurter' })).toBeInViewport();
});

test('a list of several screens is drawn whole, and comes back at its last row', async ({ page }) => {
  const names = Array.from({ length: 40 }, (_, index) => `ZZ${10 + index}`);
  const header =
    'date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note';
  const csv = [header, ...names.map((name) => `2024-01-01T00:00:00Z,deposit,,1,${name},,,,,,,,`)];
  await page.goto('/import');
  const buffer = Buffer.from(csv.join('\n'));
  await page.locator('input[type=file]').setInputFiles({ name: 'ledger.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Import 40 rows' }).click();
  await expect(rows(page).locator('a.open')).toHaveText(names);
  await expect(page.getByRole('link', { name: 'Frankfurter' })).toBeAttached();

  const last = page.getByRole('link', { name: 'ZZ49', exact: true });
  await last.click();
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(last).toBeInViewport();
});

test('puts list and coin side by side on a wide screen, and starts a form afresh for each coin', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await addHolding(page, 'Bitcoin', '1');
  await addHolding(page, 'Kestrel', '1');
  await addHolding(page, 'Cardano', '1');
  await expect(page.getByRole('heading', { name: 'Bitcoin' })).toBeVisible();
  await expect(total(page)).toBeVisible();

  await page.getByRole('link', { name: 'Set one for Kestrel' }).click();
  await page.getByLabel('Price').fill('7');
  await page.getByRole('link', { name: 'Set one for Cardano' }).click();
  await expect(page.getByText('What one Cardano is worth')).toBeVisible();
  await expect(page.getByLabel('Price')).toHaveValue('');
});

test('opens a link to a coin that is not held, and says so when there is none', async ({ page }) => {
  await page.goto('/coin/unicorn-token');
  await expect(page.getByText('$0.0125')).toBeVisible();
  await page.goto('/coin/no-such-coin');
  await expect(page.getByText('There is no coin at this address.')).toBeVisible();
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByRole('heading', { name: 'Satchel' })).toBeVisible();
});

test('keeps sample data apart from the user’s own', async ({ page, context }) => {
  await page.getByRole('button', { name: 'sample data' }).click();
  await expect(page.getByText('Sample data.')).toBeVisible();
  await expect(rows(page)).toHaveCount(5);
  const other = await context.newPage();
  await other.goto('/');
  await expect(other.getByRole('heading', { name: 'Satchel' })).toBeVisible();

  await addHolding(page, 'Bitcoin', '1');
  await expect(page.getByText('Sample data.')).toBeHidden();
  await expect(total(page)).toHaveText('$64,039.00');
  await expect(total(other)).toHaveText('$64,039.00');
});
