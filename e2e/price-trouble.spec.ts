import type { Page } from '@playwright/test';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, rowOf, rows, total } from './support/holdings';

const banner = (page: Page) => page.getByTestId('price-banner');

test('shows saved figures while the server hangs, gives up, and notices its return', async ({ page, gateway }) => {
  await page.goto(gateway.url);
  await addHolding(page, 'Bitcoin', '1');
  await expectReadyOffline(page);

  gateway.setMode('hang');
  await page.reload();
  await expect(total(page)).toHaveText('$64,039.00');
  await expect(banner(page)).toHaveText(/not answering\. Prices from .* today, \d+ s ago/);
  gateway.setMode('pass');
  await expect(banner(page)).toBeHidden({ timeout: 30_000 });
});

test('says which of offline and a failing server it is', async ({ page, context, gateway }) => {
  await page.goto(gateway.url);
  await addHolding(page, 'Bitcoin', '1');
  await expectReadyOffline(page);

  await context.setOffline(true);
  await expect(banner(page)).toContainText('Offline. Prices from');
  await context.setOffline(false);
  await expect(banner(page)).toBeHidden();

  gateway.setMode(500);
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expect(banner(page)).toContainText('The server cannot give prices just now. Prices from');
  await expect(total(page)).toHaveText('$64,039.00');
});

test('keeps the last price of a coin whose own request fails', async ({ page, gateway }) => {
  await page.goto(gateway.url);
  await addHolding(page, 'Bitcoin', '1');
  await addHolding(page, 'Unicorn Token', '80');
  await expect(total(page)).toHaveText('$64,040.00');

  gateway.setMode(500, /quotes/);
  await page.reload();
  await expect.poll(() => gateway.intercepted).toContain('/api/v1/quotes');
  await expect(total(page)).toHaveText('$64,040.00');
  await expect(banner(page)).toBeHidden();
});

test('measures the age of prices by the server’s clock when the device is a day ahead', async ({ page }) => {
  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  await expect(page.getByText(/prices (\d+ s ago|just now)/)).toBeVisible();
  await expect(banner(page)).toBeHidden();
});

test('shows sample data with no price source at all', async ({ page, gateway }) => {
  gateway.setMode(503, /^\/api/);
  await page.goto(gateway.url);
  await page.getByRole('button', { name: 'sample data' }).click();
  await expect(page.getByText('Holdings and prices are made up.')).toBeVisible();
  await expect(rows(page)).toHaveCount(5);
  await expect(rowOf(page, 'Bitcoin')).toContainText('0.4099 BTC at $94,200.00');
  await expect(page.getByRole('slider', { name: 'Portfolio value' })).toHaveAttribute('aria-valuemax', '365');

  await page.getByRole('button', { name: 'Leave sample' }).click();
  await addHolding(page, 'Bitcoin', '1');
  await expect(rowOf(page, 'Bitcoin')).toContainText('No price');
});

test('sends no amount to the server, and asks for quotes only outside the top 250', async ({ page, context }) => {
  const sent: string[] = [];
  await page.goto('/');
  context.on('request', (request) => sent.push(request.url().replace(/.*?:\d+/, '') + (request.postData() ?? '')));
  await addHolding(page, 'Bitcoin', '0.43751');
  await addHolding(page, 'Unicorn Token', '98765');
  await page.reload();
  await expect(rowOf(page, 'Unicorn Token')).toContainText('$1,234.56');

  expect(sent.join()).not.toMatch(/43751|98765/);
  expect(new Set(sent.filter((path) => path.includes('quotes')))).toEqual(
    new Set(['/api/v1/quotes?ids=unicorn-token']),
  );
});
