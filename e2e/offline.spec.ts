import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, save, total } from './support/holdings';
import { stopWorker } from './support/worker';

test('one visit is enough: the portfolio works with the server gone and the browser restarted', async ({
  device,
  server,
}) => {
  let page = await device.open();
  await page.goto('/');
  await expectReadyOffline(page);
  await addHolding(page, 'Bitcoin', '0.4375');
  await addHolding(page, 'Shiba Inu', '10,000,000');
  await expect(total(page)).toHaveText('$28,061.66');

  await server.stop();
  page = await device.open();
  // Whatever shows from here on comes from the worker, not from the browser's own cache.
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');

  await test.step('the total, the icons and the font are there', async () => {
    await page.goto('/');
    await expect(total(page)).toHaveText('$28,061.66');
    await expect(page.getByText(/prices from/i)).toBeVisible();
    const drawnIcons = () =>
      page
        .locator('app-coin-icon img')
        .evaluateAll((icons: HTMLImageElement[]) => icons.filter((icon) => icon.naturalWidth > 0).length);
    await expect.poll(drawnIcons).toBe(2);
    expect(await page.evaluate(async () => (await document.fonts.load('1em Inter')).length)).toBe(1);
  });

  await test.step('every screen opens by its address', async () => {
    await page.goto('/coin/shiba-inu');
    await expect(page.getByText('$0.00000446').filter({ visible: true }).first()).toBeVisible();
    await page.goto('/alerts');
    await expect(page.getByRole('button', { name: 'New alert' })).toBeVisible();
    await page.goto('/settings');
    await expect(page.getByTestId('version')).toBeVisible();
    await page.goto('/add');
    await expect(page.getByRole('combobox', { name: 'Coin' })).toBeVisible();
    // Angular's default would take this for a file, because of the dot.
    await page.goto('/coin/usdc.e');
    await expect(page.locator('app-root[ng-version]')).toBeAttached();
  });

  await test.step('editing and adding work, at the last prices seen', async () => {
    await page.goto('/coin/bitcoin/edit');
    await expect(page.getByLabel('Amount')).toHaveValue('0.4375');
    await page.getByLabel('Amount').fill('1');
    await save(page);
    await expect(page).not.toHaveURL(/edit/);
    await page.goto('/');
    await addHolding(page, 'Ethereum', '2');
    await expect(total(page)).toHaveText('$67,695.40');
  });
});

for (const mode of [500, 502, 404, 'login', 'hang'] as const) {
  test(`the app opens behind a proxy that answers: ${mode}`, async ({ page, context, gateway }) => {
    await page.goto(gateway.url);
    await expectReadyOffline(page);
    await addHolding(page, 'Bitcoin', '1');
    await expect(total(page)).toHaveText('$64,039.00');

    // The answer to an update check is what turns Angular's own worker against its cache.
    await page.goto(`${gateway.url}/settings`);
    gateway.setMode(mode);
    await page.getByRole('button', { name: 'Check for updates' }).click();
    await expect.poll(() => gateway.intercepted).toContain('/ngsw.json');
    if (mode !== 'hang') await expect(page.getByText('The server could not be reached')).toBeVisible();

    const tab = await context.newPage();
    await tab.goto(gateway.url);
    await expect(total(tab)).toHaveText('$64,039.00');
    await tab.goto(`${gateway.url}/ngsw/state`);
    await expect(tab.getByText('Driver state: NORMAL')).toBeVisible();

    await stopWorker(tab);
    await tab.goto(gateway.url);
    await expect(total(tab)).toHaveText('$64,039.00');
    await expect(tab.getByText(/prices from/i)).toBeVisible();
  });
}

test('a proxy’s login page can still be reached on purpose', async ({ page, gateway }) => {
  await page.goto(`${gateway.url}/settings`);
  await expectReadyOffline(page);
  gateway.setMode('login');

  await page.getByRole('button', { name: 'Check for updates' }).click();
  await page.getByRole('link', { name: 'open it directly' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in to continue' })).toBeVisible();
});

test('"Ready offline" waits for the last file, and survives a failed download', async ({ page, gateway }) => {
  const lastFile = '/icons/icon-192.png';
  gateway.setMode(502, new RegExp(lastFile));
  await page.goto(`${gateway.url}/settings`);
  await expect.poll(() => gateway.intercepted.length).toBeGreaterThan(2);
  await expect(page.getByText('Not saved for offline use yet')).toBeVisible();
  await expect(page.getByText('Ready offline')).toHaveCount(0);

  gateway.setMode('pass');
  await expectReadyOffline(page);
  const uncached = await page.evaluate(async () => {
    const files = Object.keys((await (await fetch('/ngsw.json')).json()).hashTable);
    const copies = await Promise.all(files.map((file) => caches.match(file, { ignoreVary: true })));
    return files.filter((_, index) => !copies[index]);
  });
  expect(uncached).toEqual([]);
});

test('the worker keeps searches, but never prices or a login page', async ({ page, gateway }) => {
  const ask = (path: string) =>
    page.evaluate(async (url) => {
      const response = await fetch(url);
      return response.ok ? response.text() : response.status;
    }, `/api/v1/${path}`);
  await page.goto(gateway.url);
  await expectReadyOffline(page);
  expect(await ask('coins?q=unicorn')).toContain('Unicorn Token');
  expect(await ask('market')).toContain('64039');

  for (const mode of ['login', 502] as const) {
    gateway.setMode(mode);
    expect(await ask('coins?q=unicorn')).toContain('Unicorn Token');
    expect(await ask('coins?q=kestrel')).toBe(504);
  }
  expect(await ask('market')).toBe(502);
});
