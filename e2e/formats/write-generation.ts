// Writes a generation of fixtures by using a built Satchel: `npm run fixtures -- NUMBER [CHECKOUT]`.
import { expect, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fakeCoins } from '../fakes/coins';
import { DAY_MS } from '../fakes/past';
import { startPriceSources } from '../fakes/price-sources';
import { startPushService } from '../fakes/push-service';
import { nextToken, subscribeAt } from '../support/alerts';
import { chromiumOptions } from '../support/chromium';
import { Device } from '../support/device';
import { expectReadyOffline } from '../support/fixtures';
import { Server } from '../support/server';
import { button, changeAmount, join as joinSync, openTab, syncState, turnOn } from '../support/sync';
import { dumpDatabase } from './database-dump';
import { PASSPHRASE, editSolanaTwice, enterPortfolio, setAlerts } from './story';

const [number, checkout = '.'] = process.argv.slice(2);
if (!number) throw new Error('Name the generation, as in: npm run fixtures -- 3');
const folder = resolve('fixtures', number);
// This fails if the folder is there, since a generation is never written again.
await mkdir(folder);
process.chdir(checkout);

const scratch = await mkdtemp(join(tmpdir(), 'satchel-fixtures-'));
const [sources, pushService] = [await startPriceSources(), await startPushService()];
// A short past keeps the fixtures small.
sources.past.firstRates = new Date(Date.now() - 30 * DAY_MS).toISOString().slice(0, 10);
for (const id of fakeCoins().keys()) sources.past.setListing(id, sources.past.firstRates);
sources.past.setCloses('bitcoin', { '2025-03-02': 50_000 });
const server = new Server(join(scratch, 'data'), {
  SATCHEL_SOURCES_URL: sources.url,
  SATCHEL_PUSH_ORIGINS: pushService.origin,
  SATCHEL_REFRESH_SECONDS: '1',
});
await server.start();
const options = { ...chromiumOptions(), baseURL: server.url, locale: 'en-US', timezoneId: 'UTC' };
const [device, otherDevice] = ['one', 'other'].map(
  (name) => new Device(join(scratch, name), { ...options, viewport: { width: 390, height: 844 } }),
) as [Device, Device];
const write = (name: string, content: string | Buffer) => writeFile(join(folder, name), content);

try {
  const page = await device.open();
  page.setDefaultTimeout(15_000);
  await page.context().grantPermissions(['notifications']);
  // tsx wraps named functions in this call, also those that are sent to the page.
  await page.context().addInitScript('globalThis.__name = (named) => named');
  await subscribeAt(page.context(), pushService);
  await enterPortfolio(page);
  const [authorization] = await Promise.all([nextToken(page), setAlerts(page)]);
  await expect.poll(() => pushService.messages.length).toBe(1);

  await openTab(page, 'Settings');
  await expect(page.getByTestId('version')).toBeVisible();
  if (await page.getByRole('heading', { name: 'Sync' }).isVisible()) await writeSyncLog(page);
  else await openTab(page, 'Portfolio').then(() => editSolanaTwice(page));

  await writeDownloads(page);
  await write('browser.json.gz', gzipSync(await dumpDatabase(page)));
  await server.stop();
  await write('satchel.db.gz', gzipSync(await readFile(join(server.dataDir, 'satchel.db'))));
  const commit = execFileSync('git', ['rev-parse', '--short', 'HEAD'], { encoding: 'utf8' }).trim();
  const { publicKey } = await server.start().then(() => get('/api/v1/push/key'));
  const about = { commit, writtenAt: new Date().toISOString(), authorization, publicKey };
  await write('about.json', `${JSON.stringify(about, null, 2)}\n`);
} catch (error) {
  await rm(folder, { recursive: true });
  throw error;
} finally {
  await Promise.all([device.close(), otherDevice.close(), server.stop()]);
  await Promise.all([sources.close(), pushService.close(), rm(scratch, { recursive: true, maxRetries: 5 })]);
}

async function get(path: string, headers?: Record<string, string>) {
  return (await fetch(server.loopbackUrl + path, { headers })).json();
}

/** Two devices edit Solana apart, which leaves a conflict. */
async function writeSyncLog(page: Page): Promise<void> {
  const [request, code] = await Promise.all([
    page.context().waitForEvent('request', (each) => each.url().includes('/batches')),
    turnOn(page),
  ]);
  const other = await otherDevice.open();
  await joinSync(other, code);
  await expectReadyOffline(other);

  await server.stop();
  await changeAmount(other, 'Solana', '9');
  await openTab(page, 'Portfolio');
  await editSolanaTwice(page);
  await server.start();
  for (const each of [page, other]) {
    await expect(button(each, 'Review')).toBeVisible({ timeout: 60_000 });
    await expect(syncState(each)).toHaveText(/^Synced/, { timeout: 60_000 });
  }
  await otherDevice.close();
  await page.reload();
  await expect(syncState(page)).toHaveText(/^Synced/, { timeout: 60_000 });

  const path = new URL(request.url()).pathname;
  const authorization = request.headers()['authorization'] ?? '';
  const log = await get(path, { authorization });
  await write('sync-log.json', `${JSON.stringify({ code, path, authorization, log }, null, 2)}\n`);
}

async function writeDownloads(page: Page): Promise<void> {
  const download = async (label: string, name: string) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: label }).click(),
    ]);
    await file.saveAs(join(folder, name));
  };
  await page.goto('/settings');
  await download('Ledger CSV', 'ledger.csv');
  await page.goto('/backup');
  await download('Download', 'backup.json');
  await page.goto('/backup');
  await page.getByRole('switch', { name: 'Encrypt it' }).click();
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await page.getByLabel('Once more').fill(PASSPHRASE);
  await download('Download', 'backup.satchel');
}
