// Takes the pictures in the README and the install dialog from the production build, against the fake price sources.
import { chromium, type Page } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPriceSources } from '../e2e/fakes/price-sources';
import { chromiumOptions } from '../e2e/support/chromium';
import { expectReadyOffline } from '../e2e/support/fixtures';
import setUp from '../e2e/support/global-setup';
import { addHolding } from '../e2e/support/holdings';
import { Server } from '../e2e/support/server';

/** public/manifest.webmanifest states these sizes, times the scale. */
const PHONE = { width: 390, height: 780 };
const DESKTOP = { width: 1200, height: 720 };
const SCALE = 1.5;

const HOLDINGS = {
  Bitcoin: '0.4375',
  Ethereum: '4.2',
  Solana: '31.5',
  Uniswap: '85',
  'Shiba Inu': '10000000',
};

async function shoot(page: Page, ...paths: string[]): Promise<void> {
  await page.mouse.move(0, 0);
  // Long enough for icons, ripples and transitions to settle.
  await page.waitForTimeout(1_000);
  for (const path of paths) await page.screenshot({ path, animations: 'disabled' });
}

async function showSample(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'sample data' }).click();
  await page.locator('canvas').waitFor();
  await shoot(page, 'docs/screenshots/phone-light.png', 'public/screenshots/phone.png');

  await page.emulateMedia({ colorScheme: 'dark' });
  await shoot(page, 'docs/screenshots/phone-dark.png');

  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(DESKTOP);
  await page.getByText('open lots').waitFor();
  await shoot(page, 'docs/screenshots/desktop.png', 'public/screenshots/desktop.png');

  await page.goto('/insights');
  await page.locator('canvas').waitFor();
  await shoot(page, 'docs/screenshots/desktop-insights.png');
}

async function tour(page: Page, server: Server): Promise<void> {
  // A fresh profile is refused persistent storage, which an app in regular use is given.
  const devtools = await page.context().newCDPSession(page);
  const { browserContextId } = (await devtools.send('Target.getTargetInfo')).targetInfo;
  await devtools.send('Browser.grantPermissions', { permissions: ['durableStorage'], browserContextId });

  await page.goto('/');
  await expectReadyOffline(page);
  await showSample(page);

  // Adding a holding puts the sample away.
  await page.setViewportSize(PHONE);
  await page.goto('/');
  for (const [coin, amount] of Object.entries(HOLDINGS)) await addHolding(page, coin, amount);

  await page.goto('/add');
  await page.getByRole('combobox', { name: 'Coin' }).fill('uni');
  await page.getByRole('option', { name: 'Unicorn Token' }).waitFor();
  await shoot(page, 'docs/screenshots/phone-add.png');

  await page.goto('/');
  await page.locator('canvas').waitFor();
  await server.stop();
  await page.context().setOffline(true);
  await page.reload();
  await page.getByText(/prices from/i).waitFor();
  await shoot(page, 'docs/screenshots/phone-offline.png');
}

setUp();
const dataDir = await mkdtemp(join(tmpdir(), 'satchel-screenshots-'));
const sources = await startPriceSources();
const server = new Server(dataDir, { SATCHEL_SOURCES_URL: sources.url });
const browser = await chromium.launch(chromiumOptions());
try {
  await server.start();
  const options = {
    baseURL: server.url,
    viewport: PHONE,
    deviceScaleFactor: SCALE,
    locale: 'en-US',
    timezoneId: 'UTC',
  };
  await tour(await browser.newPage(options), server);
} finally {
  await Promise.all([browser.close(), server.stop(), sources.close()]);
  await rm(dataDir, { recursive: true, force: true });
}
