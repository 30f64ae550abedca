import type { Page } from '@playwright/test';
import { readFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { join as joinPath } from 'node:path';
import { alertRows } from '../support/alerts';
import { expect, test } from '../support/fixtures';
import { addHolding, rowOf, total } from '../support/holdings';
import type { Server } from '../support/server';
import { button, expectTotalOnReturn, join, openTab, query, syncState } from '../support/sync';
import { loadDatabase } from './database-dump';
import { TOTAL, TRANSACTIONS, expectEveryRecord, transactionsIn } from './expected';
import { GENERATIONS } from './generations';
import { IMPORTED, PASSPHRASE, UNDONE, chooseFiles } from './story';

/** All that the app knows, as it would hand it to the user. */
async function recordsOf(page: Page) {
  await page.goto('/backup');
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return JSON.parse(await readFile(await file.path(), 'utf8')).records;
}

async function expectRowsKnown(page: Page): Promise<void> {
  await chooseFiles(page, '/import', IMPORTED);
  await expect(page.getByRole('group', { name: 'wallet.csv' })).toBeVisible();
  await expect(button(page, 'Nothing new to import')).toBeVisible();
}

/** With its vault kept from expiring, and without the address of a push service that is long gone. */
async function serveDatabase(server: Server, database: Buffer): Promise<void> {
  await server.stop();
  await rm(server.dataDir, { recursive: true });
  await mkdir(server.dataDir);
  await writeFile(joinPath(server.dataDir, 'satchel.db'), database);
  query(server, `UPDATE vaults SET json = json_set(json, '$.expiresAt', ${Date.now() + 86_400_000}) RETURNING 1`);
  query(server, 'UPDATE devices SET subscription = NULL RETURNING 1');
  await server.start();
}

test.use({ serviceWorkers: 'block' });

for (const { name, read, sync } of GENERATIONS) {
  test.describe(`generation ${name}`, () => {
    test('the browser’s database opens whole, with no server to ask', async ({ page, context }) => {
      await context.route('**/api/**', (route) => route.abort());
      await loadDatabase(page, read('browser.json.gz').toString());
      await page.goto('/');
      await expect(total(page)).toHaveText(TOTAL);
      await expect(rowOf(page, 'Solana')).toContainText('€825.60');
      await expect(page.getByRole('slider', { name: 'Portfolio value' })).toBeVisible();

      await page.getByRole('link', { name: 'Alerts' }).click();
      await expect(alertRows(page)).toHaveText([/Solana below £100.00\s*Fired/, /Bitcoin above £70,000.00.*to go/]);
      await expect(page.getByRole('switch', { name: 'Send a daily summary' })).toBeChecked();
      expectEveryRecord(await recordsOf(page), name);
      await expectRowsKnown(page);
      await chooseFiles(page, '/import', UNDONE);
      await expect(button(page, 'Import 1 row')).toBeEnabled();
    });

    for (const file of ['backup.json', 'backup.satchel']) {
      test(`${file} is restored whole`, async ({ page }) => {
        await chooseFiles(page, '/restore', { [file]: read(file) });
        if (file === 'backup.satchel') {
          await page.getByLabel('Passphrase').fill(PASSPHRASE);
          await button(page, 'Open').click();
        }
        await button(page, 'Restore').click();
        await expect(total(page)).toHaveText(TOTAL);
        expectEveryRecord(await recordsOf(page), name);
      });
    }

    test('the ledger CSV comes back whole, and its rows are known by their ids', async ({ page }) => {
      await chooseFiles(page, '/import', { 'ledger.csv': read('ledger.csv') });
      await button(page, 'Import 7 rows').click();
      await expect(rowOf(page, 'Bitcoin')).toContainText('0.3999 BTC');
      expect(transactionsIn(await recordsOf(page))).toMatchObject(TRANSACTIONS);
      await expectRowsKnown(page);
    });

    if (!sync) return;

    test('the sync log is read whole by a new device, and the old one carries on from its place', async ({
      page,
      device,
      server,
    }) => {
      await serveDatabase(server, read('satchel.db.gz'));
      const served = async () =>
        (await fetch(server.loopbackUrl + sync.path, { headers: { authorization: sync.authorization } })).json();
      const fresh = await device.open();
      await join(fresh, sync.code);
      expectEveryRecord(await recordsOf(fresh), name);
      await fresh.goto('/');

      await loadDatabase(page, read('browser.json.gz').toString());
      await page.goto('/');
      await expect(page.getByText('1 entry was changed on two devices')).toBeVisible();
      await openTab(page, 'Settings');
      await expect(syncState(page)).toHaveText(/^Synced (just now|\d+ s ago)/);
      // Neither had anything to add.
      expect((await served()).batches).toEqual(sync.log.batches);

      await openTab(page, 'Portfolio');
      await addHolding(page, 'Tether', '100');
      await expectTotalOnReturn(fresh, '£30,015.06');
    });
  });
}
