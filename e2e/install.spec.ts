import { devices, type Page } from '@playwright/test';
import { Device } from './support/device';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, total } from './support/holdings';

const installButton = (page: Page) => page.getByRole('button', { name: 'Install', exact: true });

test('Chromium finds the app installable, offers it, and installs it', async ({ device, server }) => {
  const page = await device.open();
  const devtools = await page.context().newCDPSession(page);
  await page.goto('/settings');
  await expectReadyOffline(page);

  expect((await devtools.send('Page.getAppManifest')).errors).toEqual([]);
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  await expect(installButton(page)).toBeVisible();

  const address = `${server.url}/`;
  await devtools.send('PWA.install', { manifestId: address, installUrlOrBundleUrl: address });
  await expect(devtools.send('PWA.getOsAppState', { manifestId: address })).resolves.toHaveProperty('badgeCount');
});

test('every picture that the manifest and the page name exists, at its stated size', async ({ page }) => {
  await page.goto('/');
  const manifest = await page.evaluate(async () => (await fetch('/manifest.webmanifest')).json());
  const apple = { src: await page.locator('link[rel="apple-touch-icon"]').getAttribute('href'), sizes: '180x180' };

  for (const { src, sizes } of [...manifest.icons, ...manifest.screenshots, apple]) {
    const actual = await page.evaluate(async (url) => {
      const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
      return `${width}x${height}`;
    }, src);
    expect(actual, src).toBe(sizes);
  }
  expect(manifest.icons).toContainEqual(expect.objectContaining({ purpose: 'maskable' }));
  expect(manifest.screenshots).toContainEqual(expect.objectContaining({ form_factor: 'wide' }));
  expect(manifest.screenshots).toContainEqual(expect.objectContaining({ form_factor: 'narrow' }));
});

test('the offer does not come back once declined, and stays in Settings', async ({ device }) => {
  let page = await device.open();
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  await expect(installButton(page)).toBeVisible();
  await page.getByRole('button', { name: 'Not now' }).click();
  await expect(installButton(page)).toHaveCount(0);

  page = await device.open();
  await page.goto('/settings');
  await expect(installButton(page)).toBeVisible();
  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(total(page)).toBeVisible();
  await expect(installButton(page)).toHaveCount(0);
});

test('Install opens a prompt that arrived before Angular started', async ({ page, gateway }) => {
  gateway.setMode('hang', /^\/main-/);
  await page.goto(`${gateway.url}/settings`, { waitUntil: 'commit' });
  // A headless browser cannot accept its own dialog, so this event plays the browser's part.
  const isHeldBack = () =>
    page.evaluate(() => {
      const prompt = async () => {
        dispatchEvent(new Event('appinstalled'));
        return { outcome: 'accepted' };
      };
      return !dispatchEvent(Object.assign(new Event('beforeinstallprompt', { cancelable: true }), { prompt }));
    });
  await expect.poll(isHeldBack).toBe(true);

  gateway.setMode('pass');
  await installButton(page).click();
  await expect(page.getByText('Installed', { exact: true })).toBeVisible();
  await expect(installButton(page)).toHaveCount(0);
});

test.describe('on an iPhone', () => {
  test.use({ userAgent: devices['iPhone 15'].userAgent });

  test('help takes the place of the button, and warns that the app starts empty', async ({ page }) => {
    await page.goto('/');
    await addHolding(page, 'Bitcoin', '1');
    await expect(page.getByText('Add to Home Screen')).toBeVisible();
    await expect(page.getByText('The installed app starts empty')).toBeVisible();
    await expect(installButton(page)).toHaveCount(0);
  });
});

test('on plain http the app works, and says why it cannot install', async ({
  server,
  launchOptions,
  tempDir,
  pageErrors,
}) => {
  const args = [...(launchOptions.args ?? []), '--no-proxy-server', '--host-resolver-rules=MAP satchel.test 127.0.0.1'];
  const device = new Device(`${tempDir}/profile`, { ...launchOptions, args }, (context) => pageErrors.watch(context));
  try {
    const page = await device.open();
    await page.goto(`http://satchel.test:${server.port}`);
    await addHolding(page, 'Bitcoin', '1');
    await expect(total(page)).toHaveText('$64,039.00');

    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByText('only from an https address')).toBeVisible();
    await expect(page.getByText('Sync is unavailable here')).toBeVisible();
    await expect(page.getByText('Ready offline')).toHaveCount(0);
  } finally {
    await device.close();
  }
});
