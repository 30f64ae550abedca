import type { Page } from '@playwright/test';
import { rm } from 'node:fs/promises';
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

test.describe('with every source out of order', () => {
  test.use({ serverSettings: { SATCHEL_REFRESH_SECONDS: '1' }, serviceWorkers: 'block' });

  test('a new server has no price to give, and holdings are kept without one', async ({ page, sources, server }) => {
    for (const [index, fault] of ([503, 'html', { body: [{ id: 7, current_price: 'lots' }] }] as const).entries()) {
      await server.stop();
      await rm(server.dataDir, { recursive: true });
      sources.setFault('all', fault);
      await server.start();
      await page.goto('/');
      await addHolding(page, 'Bitcoin', '1');
      await expect(rowOf(page, 'Bitcoin')).toContainText(new RegExp(`${index + 1} BTC.*No price`));
      await expect(total(page)).toHaveText('No value yet');
      await expect(banner(page)).toHaveText('The server cannot give prices just now.');
    }
    sources.setFault('all', null);
    await expect(total(page)).toHaveText('$192,117.00', { timeout: 40_000 });
  });

  test('the last prices stay, and say how old they are', async ({ page, sources, server }) => {
    const market = `${server.loopbackUrl}/api/v1/market`;
    await expect.poll(async () => (await fetch(market)).text()).toContain('64039');
    sources.setFault('all', 'html');
    await page.goto('/');
    await addHolding(page, 'Bitcoin', '1');
    await expect(page.getByText('No past prices for this period.')).toBeVisible({ timeout: 40_000 });

    // The server's answer of three hours later.
    await page.route('**/api/v1/market', async (route) => {
      const response = await route.fetch({ url: market });
      const date = new Date(Date.now() + 3.1 * 3_600_000).toUTCString();
      await route.fulfill({ response, headers: { ...response.headers(), date } });
    });
    await page.getByRole('button', { name: 'Refresh' }).click();
    await expect(banner(page)).toHaveText(/The price sources are behind\. Prices from .*, 3 h ago/);
    await expect(total(page)).toHaveText('$64,039.00');
  });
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
