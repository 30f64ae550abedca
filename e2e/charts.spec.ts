import type { Page } from '@playwright/test';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { holdLedger, ledgerIsHeld, releaseLedger } from './support/held-ledger';
import { addHolding, fillHolding, save } from './support/holdings';

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

/** How much of the visible canvas has been drawn on. */
const ink = (page: Page) =>
  page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height) ?? { data: [] };
    const isInFrame = canvas.getBoundingClientRect().top === canvas.closest('app-plot')?.getBoundingClientRect().top;
    return isInFrame ? [...data].filter((value, index) => index % 4 === 3 && value > 0).length : 0;
  });

test('draws value against cost, reads by keyboard, and still does offline', async ({ page, sources, server }) => {
  sources.past.setCloses('bitcoin', { [daysAgo(10)]: 50_000, [daysAgo(1)]: 60_000 });
  await page.goto('/');
  await fillHolding(page, 'Bitcoin', '2');
  await page.getByRole('button', { name: 'Price paid, date, account' }).click();
  await page.getByLabel('Price paid per BTC').fill('48000');
  await page.getByLabel('Date').fill(daysAgo(10));
  await save(page);
  // 2 × (64,039 − 48,000)
  await expect(page.getByText('Up $32,078.00 (33.4%) unrealized')).toBeVisible();

  const chart = page.getByRole('slider', { name: 'Portfolio value' });
  const readsAsExpected = async () => {
    await expect(chart).toHaveAttribute('aria-valuetext', /\$128,078.00 · Cost \$96,000.00$/);
    await chart.press('ArrowLeft');
    await expect(chart).toHaveAttribute('aria-valuetext', /\$120,000.00/);
    await chart.press('Home');
    await expect(chart).toHaveAttribute('aria-valuetext', /\$100,000.00/);
    await expect.poll(() => ink(page)).toBeGreaterThan(500);
  };
  await readsAsExpected();
  await expect(page.locator('app-sparkline')).toBeVisible();

  await expectReadyOffline(page);
  await server.stop();
  await page.reload();
  await readsAsExpected();
  await page.getByRole('button', { name: '1D' }).click();
  await expect(page.getByRole('slider', { name: 'Portfolio value, 1 day' })).toHaveAttribute('aria-valuemax', '168');

  await page.getByRole('button', { name: '1M' }).click();
  await page.getByRole('link', { name: 'Bitcoin' }).click();
  const { x = 0, y = 0 } = (await page.locator('.dot').boundingBox()) ?? {};
  await page.mouse.click(x + 6, y + 6);
  await expect(page.getByRole('slider', { name: 'Price of Bitcoin' })).toHaveAttribute(
    'aria-valuetext',
    /\$50,000.00 · \+2 BTC$/,
  );
});

test('an unknown cost is no profit, and one tap fills it', async ({ page, sources }) => {
  sources.past.setCloses('solana', { [daysAgo(30)]: 100 });
  await page.goto('/');
  await fillHolding(page, 'Solana', '10');
  await page.getByRole('button', { name: 'Price paid, date, account' }).click();
  await page.getByLabel('Date').fill(daysAgo(30));
  await save(page);
  await addHolding(page, 'Bitcoin', '1');
  await expect(page.getByText('Today’s holdings at past prices.')).toBeVisible();
  await expect(page.getByText('unrealized')).toBeHidden();

  await page.getByRole('link', { name: 'Solana' }).click();
  await expect(page.getByRole('definition')).toHaveText(['10 SOL', '$825.60', 'Unknown', 'Unknown']);
  await page.getByRole('button', { name: 'Use market price' }).click();
  await expect(page.getByRole('definition')).toHaveText(['10 SOL', '$825.60', '$100.00', 'Down $174.40']);
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByText(/Down \$174.40 \(17.4%\) unrealized\s*Without 1 coin/)).toBeVisible();
});

test('the list stays put while gain and chart arrive, at opening and on the way back from a coin', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 500 });
  await page.goto('/');
  await fillHolding(page, 'Bitcoin', '2');
  await page.getByRole('button', { name: 'Price paid, date, account' }).click();
  await page.getByLabel('Price paid per BTC').fill('48000');
  await save(page);
  await addHolding(page, 'Solana', '10');
  const [gain, row] = [page.getByText('unrealized'), page.getByRole('link', { name: 'Bitcoin' })];
  const top = async () => (await row.boundingBox())?.y;

  await expect(gain).toContainText('Without 1 coin');
  await page.locator('app-portfolio-list').evaluate((list) => list.scrollTo({ top: 300 }));
  await expect(page.locator('app-title-bar')).toContainText('$128,903.60');
  await page.locator('canvas').waitFor();
  const scrolled = await top();
  await row.dispatchEvent('click');
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(gain).toBeAttached();
  await page.locator('canvas').waitFor();
  expect(await top()).toBe(scrolled);

  await holdLedger(page);
  await page.reload();
  await ledgerIsHeld(page);
  const early = await top();
  await expect(gain).toBeHidden();
  await releaseLedger(page);
  await expect(gain).toBeVisible();
  expect(await top()).toBe(early);
});
