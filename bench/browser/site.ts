import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FakeCoin } from '../../e2e/fakes/coins';
import { startPriceSources } from '../../e2e/fakes/price-sources';
import { buildIfStale } from '../../e2e/support/build';
import { chromiumOptions, ensureChromium } from '../../e2e/support/chromium';
import { Device } from '../../e2e/support/device';
import { Server } from '../../e2e/support/server';
import { ledgerCsv, SHAPES } from '../ledger-data';

/** A document of the app's origin that does not start the app. */
const BLANK = '/api/v1/health';

export interface Site {
  /** For files of the run. */
  readonly folder: string;
  /** A new Chromium profile on disk, not yet started. */
  newDevice(): Promise<Device>;
  /** From then on, only the service worker can answer. */
  stopServer(): Promise<void>;
  /**
   * Gives `work` a new Chromium profile on disk that has imported `rows` transactions of every kind. The page is blank
   * but for `window.device` (see in-page.ts), and `page.goto('/')` opens the app on that data.
   */
  withProfile<Result>(rows: number, work: (page: Page) => Promise<Result>): Promise<Result>;
}

/** Runs the production build on a fresh SQLite store, with fake price sources, for the length of `work`. */
export async function withSite<Result>(
  work: (site: Site) => Promise<Result>,
  coins: readonly FakeCoin[] = [],
): Promise<Result> {
  ensureChromium();
  buildIfStale();
  const { outputFiles } = await build({ entryPoints: ['bench/browser/in-page.ts'], bundle: true, write: false });
  const folder = await mkdtemp(join(tmpdir(), 'satchel-bench-'));
  const sources = await startPriceSources();
  for (const coin of coins) sources.addCoin(coin);
  const server = new Server(join(folder, 'data'), { SATCHEL_SOURCES_URL: sources.url });

  const options = { ...chromiumOptions(), locale: 'en-US', timezoneId: 'UTC' };
  const newDevice: Site['newDevice'] = async () =>
    new Device(await mkdtemp(join(folder, 'profile-')), { ...options, baseURL: server.url });
  const withProfile: Site['withProfile'] = async (rows, use) => {
    const device = await newDevice();
    try {
      const page = await device.open();
      await page.goto(BLANK);
      await page.evaluate(outputFiles[0]?.text ?? '');
      if (rows > 0) await page.evaluate((text) => window.device.importCsv(text), ledgerCsv(SHAPES.mixed, rows));
      return await use(page);
    } finally {
      await device.close();
    }
  };

  try {
    await server.start();
    return await work({ folder, newDevice, stopServer: () => server.stop(), withProfile });
  } finally {
    await server.stop();
    await sources.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
