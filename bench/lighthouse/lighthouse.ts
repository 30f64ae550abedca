// Lighthouse on the production build and the real server, with fake price sources.
import { expect } from '@playwright/test';
import { cp, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CATALOGUE } from '@core/market/catalogue';
import { startPriceSources } from '../../e2e/fakes/price-sources';
import { buildIfStale } from '../../e2e/support/build';
import { chromiumOptions, ensureChromium } from '../../e2e/support/chromium';
import { Device } from '../../e2e/support/device';
import { rows } from '../../e2e/support/holdings';
import { Server } from '../../e2e/support/server';
import { COINS, SHAPES, ledgerCsv } from '../ledger-data';
import { median } from '../median';
import { CATEGORIES, audit, installLighthouse, type Report } from './audit';

const RUNS = 3;
const MOST_ATTEMPTS = 3;
const TRANSACTIONS = 1_000;
const REPORTS = '.generated/lighthouse';
const TIMINGS = {
  'first paint': 'first-contentful-paint',
  'largest paint': 'largest-contentful-paint',
  blocking: 'total-blocking-time',
  'speed index': 'speed-index',
};

/** Imports a ledger as a user would, and waits until its prices and their history are on the device. */
async function fillProfile(profileDir: string, baseURL: string): Promise<void> {
  const device = new Device(profileDir, { ...chromiumOptions(), baseURL, viewport: { width: 412, height: 823 } });
  try {
    const page = await device.open();
    await page.goto('/import');
    const buffer = Buffer.from(ledgerCsv(SHAPES.mixed, TRANSACTIONS));
    await page.locator('input[type=file]').setInputFiles({ name: 'ledger.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('button', { name: /^Import \d/ }).click();
    await expect(rows(page).locator('app-sparkline')).toHaveCount(COINS.length, { timeout: 90_000 });
    await page.locator('canvas').waitFor();
    await page.getByText('unrealized').waitFor();
  } finally {
    await device.close();
  }
}

/** Now and then Lighthouse misses the start of the page in its trace, and gives no score. Only such a run is repeated. */
async function auditCopy(url: string, profileDir: string, reportFile: string): Promise<Report> {
  for (let attempt = 1; ; attempt++) {
    const copy = await mkdtemp(`${profileDir}-`);
    await cp(profileDir, copy, { recursive: true });
    try {
      return await audit(url, copy, reportFile);
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !String(error).includes('NO_NAVSTART')) throw error;
      console.log('  Lighthouse lost its trace, so that run is repeated.');
    }
  }
}

function print(name: string, reports: Report[]): void {
  const typical = (figureOf: (report: Report) => number | undefined): number =>
    median(reports.map((report) => figureOf(report) ?? NaN));
  const scores = CATEGORIES.map(
    (key) => `${key} ${Math.round(typical(({ categories }) => categories[key].score) * 100)}`,
  );
  const times = Object.entries(TIMINGS).map(
    ([label, id]) => `${label} ${typical(({ audits }) => audits[id]?.numericValue).toFixed(0)} ms`,
  );
  const shift = typical(({ audits }) => audits['cumulative-layout-shift']?.numericValue);
  const each = reports.map(({ categories }) => Math.round(categories.performance.score * 100));
  const speed = typical(({ environment }) => environment.benchmarkIndex);

  console.log(`  ${name}: ${scores.join(', ')}`);
  console.log(`    ${times.join(', ')}, layout shift ${shift.toFixed(3)}`);
  console.log(`    performance by run: ${each.join(', ')}; Lighthouse rates this CPU ${speed.toFixed(0)}`);
}

export async function benchLighthouse(): Promise<void> {
  installLighthouse();
  ensureChromium();
  buildIfStale();
  const folder = await mkdtemp(join(tmpdir(), 'satchel-bench-'));
  const sources = await startPriceSources();
  for (const [index, coin] of CATALOGUE.entries()) {
    sources.addCoin({ ...coin, rank: index + 1, usd: 90 + (index % 30), change: (index % 7) - 3.5 });
  }
  const server = new Server(join(folder, 'data'), { SATCHEL_SOURCES_URL: sources.url });

  try {
    await server.start();
    await mkdir(join(folder, 'welcome'));
    await fillProfile(join(folder, 'portfolio'), server.url);
    console.log(`Lighthouse, mobile, median of ${RUNS}. Targets: performance 95, the rest 100. Reports: ${REPORTS}`);
    for (const name of ['welcome', 'portfolio']) {
      const reports: Report[] = [];
      for (let run = 1; run <= RUNS; run++) {
        reports.push(await auditCopy(server.url, join(folder, name), join(REPORTS, `${name}-${run}.json`)));
      }
      print(name, reports);
    }
    console.log();
  } finally {
    await server.stop();
    await sources.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
