import type { Page } from '@playwright/test';
import { fileWith } from './support/build';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, total } from './support/holdings';

const repairButton = (page: Page) => page.getByRole('button', { name: 'Repair and reload' });

async function damageCachedMainScript(page: Page) {
  await page.evaluate(async () => {
    const { src } = document.querySelector<HTMLScriptElement>('script[src^="main-"]') ?? { src: '' };
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      const damaged = new Response('throw new Error("damaged")', { headers: { 'content-type': 'text/javascript' } });
      if (name.endsWith(':assets:app:cache')) await cache.put(src, damaged);
    }
  });
}

test('when Angular cannot start, a repair brings the app back with its data', async ({ page, server, pageErrors }) => {
  pageErrors.allow(/damaged/);
  await page.goto('/');
  await expectReadyOffline(page);
  await addHolding(page, 'Bitcoin', '1');
  await damageCachedMainScript(page);

  await server.stop();
  await page.reload();
  await expect(page.getByRole('dialog', { name: 'Satchel could not start' })).toBeVisible();

  await test.step('offline, it changes nothing', async () => {
    await repairButton(page).click();
    await expect(page.getByText('nothing was changed')).toBeVisible();
    await page.reload();
    await expect(repairButton(page)).toBeVisible();
  });

  await server.start();
  await repairButton(page).click();
  await expect(total(page)).toHaveText('$64,039.00');

  await test.step('the repaired app opens offline again', async () => {
    await page.getByRole('link', { name: 'Settings' }).click();
    await expectReadyOffline(page);
    await server.stop();
    await page.goto('/');
    await expect(total(page)).toHaveText('$64,039.00');
  });
});

test('a main script that does not arrive offers the recovery', async ({ page, gateway }) => {
  gateway.setMode(404, /^\/main-/);
  await page.goto(gateway.url);
  await expect(page.getByRole('dialog', { name: 'Satchel could not start' })).toBeVisible();

  gateway.setMode('pass');
  await page.getByRole('button', { name: 'Just reload' }).click();
  await expectReadyOffline(page);
});

test.describe('with no worker to keep the old files', () => {
  test.use({ serviceWorkers: 'block' });

  test('a screen that a deploy has removed offers the recovery', async ({ page, gateway, pageErrors }) => {
    pageErrors.allow(/dynamically imported module/);
    // A browser that is never idle preloads nothing.
    await page.addInitScript(() => (window.requestIdleCallback = () => 0));
    await page.goto(gateway.url);
    await addHolding(page, 'Bitcoin', '1');

    gateway.setMode(404, fileWith('Prices and privacy'));
    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByRole('dialog', { name: 'Part of Satchel did not load' })).toBeVisible();

    gateway.setMode('pass');
    await Promise.all([page.waitForEvent('load'), repairButton(page).click()]);
    await expect(total(page)).toHaveText('$64,039.00');
    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByTestId('version')).toBeVisible();
  });
});
