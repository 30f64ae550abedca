import type { Page } from '@playwright/test';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import packageJson from '../package.json' with { type: 'json' };
import { buildIfStale } from './support/build';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, fillHolding, save, total } from './support/holdings';
import { returnToApp } from './support/worker';

const NEXT = { folder: '.generated/next-release', version: `${packageJson.version}-next` };
const updateButton = (page: Page) => page.getByRole('button', { name: 'Update now' });
const checkButton = (page: Page) => page.getByRole('button', { name: 'Check for updates' });
const expectVersion = (page: Page, version: string) =>
  expect(page.getByTestId('version')).toContainText(`Version ${version} (`);

// In one process, so that the next release is built once.
test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  test.setTimeout(300_000);
  buildIfStale('--app-dir', NEXT.folder, '--app-version', NEXT.version);
});

test('an update waits to be asked for, and keeps the holdings and a half-filled form', async ({
  page,
  context,
  server,
}) => {
  const amount = page.getByLabel('Amount');
  const coin = page.getByRole('combobox', { name: 'Coin' });
  await page.goto('/');
  await expectReadyOffline(page);
  await addHolding(page, 'Bitcoin', '1');
  const otherTab = await context.newPage();
  await otherTab.goto('/');
  await fillHolding(page, 'Ethereum', '12.5');
  let loads = 0;
  context.pages().forEach((tab) => tab.on('load', () => loads++));

  await server.restart({ SATCHEL_APP_DIR: NEXT.folder });
  await returnToApp(page);
  await expect(updateButton(page)).toBeVisible();
  await expect(updateButton(otherTab)).toBeVisible();
  expect(loads).toBe(0);

  // The update is whole on the device before it is offered.
  await server.stop();
  await Promise.all([page.waitForEvent('load'), updateButton(page).click()]);
  await expect(amount).toHaveValue('12.5');
  await expect(coin).toHaveValue(/Ethereum/);
  await save(page);
  await expect(total(page)).toHaveText('$86,612.75');
  await page.goto('/settings');
  await expectVersion(page, NEXT.version);
  await expect(updateButton(page)).toHaveCount(0);

  // The tab that was not asked still runs the old version, lazy screens included.
  await otherTab.getByRole('link', { name: 'Settings' }).click();
  await expectVersion(otherTab, packageJson.version);
});

test('a half-finished deploy leaves the old version working, and is picked up once whole', async ({
  page,
  server,
  gateway,
}) => {
  await page.goto(gateway.url);
  await addHolding(page, 'Bitcoin', '1');
  await page.goto(`${gateway.url}/settings`);
  await expectReadyOffline(page);

  // A file that is not there yet, and one for which the host sends a page of its own.
  for (const mode of [404, 'login'] as const) {
    gateway.setMode(mode, /^\/main-/);
    await server.restart({ SATCHEL_APP_DIR: NEXT.folder });
    await checkButton(page).click();
    await expect(page.getByText('The update could not be downloaded')).toBeVisible();

    gateway.setMode(502);
    await page.reload();
    await expectVersion(page, packageJson.version);
  }

  gateway.setMode('pass');
  await checkButton(page).click();
  await updateButton(page).click();
  await expectVersion(page, NEXT.version);
  await page.goto(gateway.url);
  await expect(total(page)).toHaveText('$64,039.00');
});

test('a download outlasts the worker’s tidying up, and a rollback arrives with the data whole', async ({
  page,
  context,
  server,
  gateway,
}) => {
  await page.goto(`${gateway.url}/settings`);
  await expectReadyOffline(page);
  // This tab keeps the older version in use throughout.
  const oldTab = await context.newPage();
  await oldTab.goto(`${gateway.url}/settings`);
  await oldTab.evaluate(() => void caches.open('ngsw:/:leftover'));

  gateway.setMode('hang', /^\/main-/);
  await server.restart({ SATCHEL_APP_DIR: NEXT.folder });
  await returnToApp(page);
  await expect.poll(() => gateway.intercepted).not.toEqual([]);
  await expect.poll(() => page.evaluate(() => caches.has('ngsw:/:leftover')), { timeout: 40_000 }).toBe(false);
  gateway.setMode('pass');
  await updateButton(page).click();
  await expectVersion(page, NEXT.version);
  await page.goto(gateway.url);
  await addHolding(page, 'Bitcoin', '1');

  await server.restart();
  await returnToApp(page);
  await Promise.all([page.waitForEvent('load'), updateButton(page).click()]);
  await expect(total(page)).toHaveText('$64,039.00');
  await page.getByRole('link', { name: 'Settings' }).click();
  await expectVersion(page, packageJson.version);
});

test('a rebuild of the same sources is not offered as an update', async ({ page, server, tempDir }) => {
  const rebuilt = join(tempDir, 'rebuilt');
  const manifest = join(rebuilt, 'ngsw.json');
  await cp('dist/app', rebuilt, { recursive: true });
  await writeFile(manifest, JSON.stringify({ ...JSON.parse(await readFile(manifest, 'utf8')), timestamp: Date.now() }));
  await Promise.all([rm(`${manifest}.br`), rm(`${manifest}.gz`)]);
  await page.goto('/settings');
  await expectReadyOffline(page);

  await server.restart({ SATCHEL_APP_DIR: rebuilt });
  await checkButton(page).click();
  await expect(page.getByText('This is the latest version')).toBeVisible();
  await expect(updateButton(page)).toHaveCount(0);
});
