import type { Page } from '@playwright/test';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { holdLedger, ledgerIsHeld, releaseLedger } from './support/held-ledger';
import { rowOf, save, total } from './support/holdings';
import { turnOn } from './support/sync';
import { storeTransactions, storedTransactions } from './support/transactions';
import { WorkerRemote } from './support/worker-remote';

const btc = (amount: string) => ({ amount, asset: 'BTC', coin: 'bitcoin' });
const listed = (page: Page) => page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');

/** Replaces text in the stored summary, or in the pages as an older build would: with new stamps, and the summary left. */
async function tamper(page: Page, place: 'summary' | 'pages', from: string, to: string): Promise<void> {
  const changed = await page.evaluate(
    async ({ place, from, to }) => {
      const result = <Value>(request: IDBRequest<Value>) =>
        new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const transaction = (await result(indexedDB.open('satchel'))).transaction(['records', 'device'], 'readwrite');
      const [device, records] = [transaction.objectStore('device'), transaction.objectStore('records')];
      const stamps: Record<string, string> = await result(device.get('stamps'));
      const [store, keys] = place === 'pages' ? [records, Object.keys(stamps).map(Number)] : [device, ['summary']];
      let count = 0;
      for (const key of keys) {
        const text: string = await result(store.get(key));
        if (!text.includes(from)) continue;
        count++;
        store.put(text.replace(from, to), key);
        if (place === 'pages') device.put({ ...stamps, [key]: 'older build' }, 'stamps');
      }
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      return count;
    },
    { place, from, to },
  );
  expect(changed).toBe(1);
}

function storedSummary(page: Page): Promise<unknown> {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('satchel');
        opening.onsuccess = () => {
          const reading = opening.result.transaction('device').objectStore('device').get('summary');
          reading.onsuccess = () => resolve(reading.result);
        };
      }),
  );
}

async function openHeld(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await ledgerIsHeld(page);
}

test.beforeEach(async ({ page }) => {
  await storeTransactions(page, {
    first: { date: '2025-01-01T12:00:00Z', sequence: 1, type: 'deposit', in: btc('0.75') },
    second: { date: '2025-02-01T12:00:00Z', sequence: 7, type: 'deposit', in: btc('0.5') },
  });
  await expect(total(page)).toHaveText('$80,048.75');
  await holdLedger(page);
});

test('the total shows before the ledger is in, and what needs transactions waits', async ({ page }) => {
  await openHeld(page, '/');
  await expect(total(page)).toHaveText('$80,048.75');
  await rowOf(page, 'Bitcoin').getByRole('link').click();
  await expect(page.getByText('1.25 BTC')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Add transaction' })).toBeHidden();

  await page.getByRole('navigation').getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('button', { name: 'Ledger CSV' })).toBeDisabled();
  await expect(page.getByRole('button', { name: 'Make a backup' })).toBeDisabled();

  await page.getByRole('navigation').getByRole('link', { name: 'Activity' }).click();
  await expect(page.getByText('Reading your transactions…')).toBeVisible();
  await expect(page.getByText('No transactions yet')).toBeHidden();
  await releaseLedger(page);
  await expect(listed(page)).toHaveCount(2);
});

test('a stale or damaged summary is never shown, and is made anew', async ({ page }) => {
  for (const [place, from, to] of [
    ['pages', '"0.5"', '"1.25"'],
    ['summary', '"2"', '"9"'],
  ] as const) {
    await tamper(page, place, from, to);
    await openHeld(page, '/');
    await expect(page.getByText('Reading your transactions…')).toBeVisible();
    await expect(total(page)).toBeHidden();
    await releaseLedger(page);
    await expect(total(page)).toHaveText('$128,078.00');

    await openHeld(page, '/');
    await expect(total(page)).toHaveText('$128,078.00');
    await releaseLedger(page);
    await expect(page.locator('app-portfolio-chart app-chart')).toBeVisible();
  }
});

test('a background sync leaves a summary for the next opening', async ({ page }) => {
  await expectReadyOffline(page);
  await turnOn(page);
  const worker = await WorkerRemote.for(page);
  await page.goto('/api/v1/health');
  await tamper(page, 'pages', '"0.5"', '"1.25"');
  await worker.sync('vault');
  await expect.poll(() => storedSummary(page)).toContain('["bitcoin","2","BTC"]');
  await openHeld(page, '/');
  await expect(total(page)).toHaveText('$128,078.00');
});

test('edits begun before the ledger is in act on all of it', async ({ page }) => {
  await test.step('a new amount becomes a correction after the last transaction', async () => {
    await openHeld(page, '/coin/bitcoin');
    await page.getByRole('button', { name: 'Edit holding' }).click();
    await expect(page.getByText('Reading your transactions…')).toBeVisible();
    await releaseLedger(page);
    await page.getByLabel('Amount').fill('2');
    await save(page);
    await expect(listed(page)).toHaveCount(3);
    expect(Object.values(await storedTransactions(page))).toContainEqual(
      expect.objectContaining({ note: 'Correction', sequence: 8, in: btc('0.75') }),
    );
  });

  await test.step('a setting is saved beside the transactions', async () => {
    await openHeld(page, '/settings');
    await page.getByLabel('Main currency').selectOption('EUR');
    await releaseLedger(page);
    await page.getByRole('navigation').getByRole('link', { name: 'Portfolio' }).click();
    await expect(total(page)).toHaveText('€102,462.40');
  });

  await test.step('a deletion asks about every transaction', async () => {
    await openHeld(page, '/');
    await rowOf(page, 'Bitcoin').getByRole('link').press('Delete');
    await releaseLedger(page);
    await expect(page.getByText('This deletes 2 BTC and the 3 transactions behind it')).toBeVisible();
    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    await expect(page.getByText('Bitcoin deleted')).toBeVisible();
    expect(await storedTransactions(page)).toEqual({});
  });
});
