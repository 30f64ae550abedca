// These faults hold whichever thread does the writing.
import type { Page } from '@playwright/test';
import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { writeBackup } from '../core/backup/backup';
import type { StoredRecord } from '../core/records/record';

import { expect, expectReadyOffline, test } from './support/fixtures';
import { addHolding, fillHolding, rowOf, save, total } from './support/holdings';
import { button, expectTotalOnReturn, join, openTab, syncBanner, syncState, turnOn } from './support/sync';
import { storedTransactions } from './support/transactions';
import { returnToApp } from './support/worker';
import { WorkerRemote } from './support/worker-remote';

const ROWS = 2_000;
const FULL = 'This device has no storage left for Satchel.';
// 1 BTC at $64,039, and then 2,000 × 0.5 SOL at $82.56 as well
const [BEFORE, AFTER] = ['$64,039.00', '$146,599.00'];

/** Long notes that do not compress make a write of some megabytes out of few rows. */
const rows = Array.from({ length: ROWS }, (_, index) => ({
  date: new Date(Date.UTC(2025, 0, 1, index)).toISOString(),
  note: `Row ${createHash('shake256', { outputLength: 700 }).update(`${index}`).digest('base64url')}`,
}));
const records = rows.map((row, index): StoredRecord => {
  const data = {
    ...row,
    sequence: index,
    type: 'deposit',
    in: { amount: '0.5', asset: 'SOL', coin: 'solana' },
  } as const;
  return { kind: 'transaction', id: `t${index}`, data, counter: 1, change: `c${index}`, replaces: null };
});

const WAYS_IN = {
  import: {
    text: [
      'date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note',
      ...rows.map(({ date, note }) => `${date},deposit,,0.5,SOL,,,,,,,,${note}`),
    ].join('\n'),
    action: 'Import 2,000 rows',
  },
  restore: { text: writeBackup({ createdAt: '2025-06-01T00:00:00.000Z', records }).join(''), action: 'Restore' },
};

/** Gives the button that starts the write. */
async function prepare(page: Page, way: keyof typeof WAYS_IN) {
  const { text, action } = WAYS_IN[way];
  await page.goto(`/${way}`);
  await page.locator('input[type=file]').setInputFiles({ name: 'mine.txt', mimeType: '', buffer: Buffer.from(text) });
  await expect(button(page, action)).toBeEnabled();
  return button(page, action);
}

const countStored = async (page: Page) => Object.keys(await storedTransactions(page)).length;

function bytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true }).map((name) => joinPath(folder, String(name)));
  return files.reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0);
}

/** Also in the Web Workers that start later. */
async function inEveryThread(page: Page, change: () => void): Promise<void> {
  page.on('worker', (worker) => worker.evaluate(change).catch(() => undefined));
  await Promise.all([page.evaluate(change), ...page.workers().map((worker) => worker.evaluate(change))]);
}

function stallAtHundredthPage(): void {
  const { put } = IDBObjectStore.prototype;
  let pages = 0;
  IDBObjectStore.prototype.put = function (...args) {
    if (this.name === 'records' && ++pages === 100) {
      console.log('Stalled');
      for (const until = Date.now() + 20_000; Date.now() < until;);
    }
    return put.apply(this, args);
  };
}

/** Chromium's own quota. Call it before the first write, since Chromium remembers for a while how much room there is. */
async function limitStorage(page: Page, origin: string): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
  return () => session.send('Storage.overrideQuotaForOrigin', { origin });
}

for (const way of ['import', 'restore'] as const) {
  test(`a browser killed while it writes has all of the ${way} or none, and takes it again`, async ({ device }) => {
    let page = await device.open();
    await page.goto('/');
    await addHolding(page, 'Bitcoin', '1');

    await test.step('half way through its pages', async () => {
      const start = await prepare(page, way);
      await inEveryThread(page, stallAtHundredthPage);
      await device.killAt(() => {
        start.click().catch(() => undefined);
        return page.waitForEvent('console', (message) => message.text() === 'Stalled');
      });
      page = await device.open();
      await page.goto('/');
      await expect(total(page)).toHaveText(BEFORE);
      expect(await countStored(page)).toBe(1);
    });

    await test.step('as they reach the disk', async () => {
      const start = await prepare(page, way);
      const database = joinPath(device.profileDir, 'Default/IndexedDB');
      const sizeBefore = bytesIn(database);
      await device.killAt(async () => {
        start.click().catch(() => undefined);
        const deadline = Date.now() + 30_000;
        while (Math.abs(bytesIn(database) - sizeBefore) < 200_000 && Date.now() < deadline) await nextTurn();
      });
    });

    page = await device.open();
    await page.goto('/');
    const kept = await countStored(page);
    expect([1, 1 + ROWS]).toContain(kept);
    await expect(total(page)).toHaveText(kept === 1 ? BEFORE : AFTER);
    if (kept === 1) await (await prepare(page, way)).click();
    await expect(total(page)).toHaveText(AFTER);
    expect(await countStored(page)).toBe(1 + ROWS);
  });
}

test.describe('with storage full', () => {
  test.use({ serviceWorkers: 'block' });

  for (const way of ['import', 'restore'] as const) {
    test(`the ${way} says so, writes nothing, and goes through once there is room`, async ({ page, server }) => {
      const makeRoom = await limitStorage(page, server.url);
      await page.goto('/');
      await addHolding(page, 'Bitcoin', '1');
      const start = await prepare(page, way);
      await start.click();
      await expect(page.getByRole('alert')).toHaveText(`Not saved. ${FULL}`);
      expect(await countStored(page)).toBe(1);

      await makeRoom();
      await start.click();
      await expect(total(page)).toHaveText(AFTER);
    });
  }

  test('a sync says that figures are incomplete, and finishes once there is room', async ({ page, device, server }) => {
    const laptop = await device.open();
    await (await prepare(laptop, 'restore')).click();
    await expect(total(laptop)).toBeVisible();
    const code = await turnOn(laptop);
    await openTab(laptop, 'Portfolio');

    const makeRoom = await limitStorage(page, server.url);
    await page.goto('/');
    await addHolding(page, 'Bitcoin', '1');
    await openTab(page, 'Settings');
    await button(page, 'Join with a code').click();
    await page.getByLabel('Sync code').fill(code);
    await button(page, 'Join').click();
    await expect(syncState(page)).toBeVisible();
    await openTab(page, 'Portfolio');
    await expect(syncBanner(page)).toContainText(`Not synced. ${FULL} Not everything from your other devices`);

    await makeRoom();
    for (const each of [page, laptop]) await expectTotalOnReturn(each, AFTER);
    await expect(syncBanner(page)).toBeHidden();
  });
});

test('connections lost in sleep are opened again, in the page and in its workers', async ({ page, device }) => {
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  const code = await turnOn(page);
  await openTab(page, 'Portfolio');
  await fillHolding(page, 'Solana', '10');

  // As iOS does it: no event, and a connection from before is found closed when it is next used.
  const dropConnections = () => {
    const fresh = new WeakSet<IDBDatabase>();
    const { open } = IDBFactory.prototype;
    const { transaction } = IDBDatabase.prototype;
    IDBFactory.prototype.open = function (...args) {
      const request = open.apply(this, args);
      request.addEventListener('success', () => fresh.add(request.result));
      return request;
    };
    IDBDatabase.prototype.transaction = function (...args) {
      if (!fresh.has(this)) this.close();
      return transaction.apply(this, args);
    };
  };
  await inEveryThread(page, dropConnections);
  await returnToApp(page);
  await save(page);
  await expect(rowOf(page, 'Solana')).toContainText('10 SOL');
  await expect(page.getByText('Try again')).toBeHidden();

  const other = await device.open();
  await join(other, code);
  await expectTotalOnReturn(other, '$64,864.60');
});

test('an old tab and its workers let a newer version upgrade the database, and keep what was typed', async ({
  page,
  context,
  server,
}) => {
  await page.goto('/');
  await expectReadyOffline(page);
  await addHolding(page, 'Bitcoin', '1');
  // Each of these opens a connection: the sync worker, the service worker, and a tab in the middle of an import.
  await turnOn(page);
  await (await WorkerRemote.for(page)).sync('vault');
  await prepare(await context.newPage(), 'import');
  await openTab(page, 'Portfolio');
  await fillHolding(page, 'Solana', '10');

  const newer = await context.newPage();
  await newer.goto(`${server.url}/icons/icon.svg`);
  await newer.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open('satchel', 99);
        opening.onsuccess = () => resolve(opening.result.close());
        opening.onerror = () => reject(opening.error);
      }),
  );

  await save(page);
  await expect(page.getByRole('alert')).toContainText('Not saved. A newer version of Satchel has stored data here.');
  await expect(page.getByLabel('Amount')).toHaveValue('10');
  expect(await countStored(newer)).toBe(1);
});
