import { test as base, expect, type Page } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FakeCoin } from '../fakes/coins';
import { startPriceSources, type PriceSources } from '../fakes/price-sources';
import { Device } from './device';
import { PageErrors } from './page-errors';
import { startProxy, type Proxy } from './proxy';
import { Server } from './server';

interface Fixtures {
  /** Extra environment for the server: `test.use({ serverSettings: { SATCHEL_REFRESH_SECONDS: '1' } })`. */
  serverSettings: Record<string, string>;
  /** Coins that the fake sources list besides their usual ones. */
  extraCoins: FakeCoin[];
  tempDir: string;
  sources: PriceSources;
  server: Server;
  /** Not `proxy`, which is an option of Playwright’s own. */
  gateway: Proxy;
  device: Device;
  pageErrors: PageErrors;
}

/** Each test gets its own price sources, server and storage. `page.goto('/')` opens that server. */
export const test = base.extend<Fixtures>({
  serverSettings: [{}, { option: true }],
  extraCoins: [[], { option: true }],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  tempDir: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'satchel-test-'));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  sources: async ({ extraCoins }, use) => {
    const sources = await startPriceSources();
    for (const coin of extraCoins) sources.addCoin(coin);
    await use(sources);
    await sources.close();
  },

  server: async ({ sources, serverSettings, tempDir }, use) => {
    const server = new Server(join(tempDir, 'data'), { ...serverSettings, SATCHEL_SOURCES_URL: sources.url });
    await server.start();
    await use(server);
    await server.stop();
  },

  baseURL: ({ server }, use) => use(server.url),

  gateway: async ({ server }, use) => {
    const proxy = await startProxy(server.port);
    await use(proxy);
    await proxy.close();
  },

  // eslint-disable-next-line no-empty-pattern -- As above.
  pageErrors: async ({}, use) => {
    const errors = new PageErrors();
    await use(errors);
    expect(errors.unexpected(), 'uncaught errors and breaches of the script policy').toEqual([]);
  },

  context: async ({ context, pageErrors }, use) => {
    pageErrors.watch(context);
    await use(context);
  },

  device: async ({ tempDir, launchOptions, baseURL, locale, timezoneId, viewport, pageErrors }, use) => {
    const options = { ...launchOptions, baseURL, locale, timezoneId, viewport };
    const device = new Device(join(tempDir, 'profile'), options, (context) => pageErrors.watch(context));
    await use(device);
    await device.close();
  },
});

export { expect };

export async function expectReadyOffline(page: Page): Promise<void> {
  await expect(page.getByText('Ready offline').first()).toBeVisible();
}
