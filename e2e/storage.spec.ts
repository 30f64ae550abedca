import { expect, test } from './support/fixtures';
import { addHolding, fillHolding, rowOf, rows, save, total } from './support/holdings';
import { allowStorageFaults, breakStorage, mendStorage } from './support/storage-faults';

test.beforeEach(async ({ page }) => {
  await allowStorageFaults(page);
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
});

test('a write that fails half way says so, keeps the form, and leaves nothing behind', async ({ page, context }) => {
  await fillHolding(page, 'Solana', '10');
  await breakStorage(page, { method: 'put', error: 'QuotaExceededError', after: 1 });
  await save(page);
  await expect(page.getByRole('alert')).toHaveText('Not saved. This device has no storage left for Satchel.');
  await expect(page.getByLabel('Amount')).toHaveValue('10');
  const other = await context.newPage();
  await other.goto('/');
  await expect(rows(other)).toHaveText([/Bitcoin/]);

  await mendStorage(page);
  await save(page);
  await expect(rowOf(page, 'Solana')).toContainText('10 SOL');
});

test('a lost connection is reopened, and the holding is saved once', async ({ page }) => {
  await breakStorage(page, { method: 'put', error: 'UnknownError', after: 1, times: 1 });
  await addHolding(page, 'Solana', '10');
  await page.reload();
  await expect(total(page)).toHaveText('$64,864.60');
});

test('a delete that fails leaves the row', async ({ page }) => {
  await breakStorage(page, { method: 'put', error: 'UnknownError' });
  await page.getByRole('link', { name: 'Bitcoin' }).press('Delete');
  await expect(page.getByText('Not saved. The browser’s storage is not answering.')).toBeVisible();
  await expect(rowOf(page, 'Bitcoin')).toBeVisible();
});

test('a failed read does not look like an empty portfolio', async ({ page }) => {
  await breakStorage(page, { method: 'getAll', error: 'UnknownError' });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Your holdings could not be read');
  await expect(page.getByRole('button', { name: 'Add holding' })).toBeHidden();

  await mendStorage(page);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(total(page)).toHaveText('$64,039.00');
});

test('lets a newer version upgrade the database, and then asks for an update', async ({ page }) => {
  const count = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          const opening = indexedDB.open('satchel', 99);
          opening.onsuccess = () => {
            const counting = opening.result.transaction('records').objectStore('records').getAll();
            counting.onsuccess = () => resolve(counting.result.flatMap((page) => JSON.parse(page)).length);
          };
        }),
    );
  expect(await count()).toBe(2);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('A newer version of Satchel has stored data here.');
  expect(await count()).toBe(2);
});

test('an upgrade that overtakes a calculation is named, and is no unexpected error', async ({ page }) => {
  await page.addInitScript(() => {
    const upgraded = new Promise((resolve) => addEventListener('upgraded', resolve));
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply: (real, worker, args) => void upgraded.then(() => Reflect.apply(real, worker, args)),
    });
  });
  const started = page.waitForEvent('worker');
  await page.reload();
  await started;
  // This screen is drawn only once the page has read the whole ledger.
  await page.getByRole('link', { name: 'Activity' }).click();
  await expect(page.getByRole('link', { name: /BTC/ })).toBeVisible();
  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(total(page)).toHaveText('$64,039.00');

  await page.evaluate(() => {
    indexedDB.open('satchel', 99).onsuccess = () => dispatchEvent(new Event('upgraded'));
  });
  await expect(page.getByText('Charts and gains could not be worked out.')).toBeVisible();
  await expect(page.getByText('A newer version of Satchel has stored data here.')).toBeVisible();
});

test('two tabs agree, and an open form does not undo the other tab’s addition', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('/coin/bitcoin/edit');
  await other.getByLabel('Show in').selectOption('EUR');
  await addHolding(page, 'Bitcoin', '2');
  await expect(other.getByRole('button', { name: 'Price paid' })).toBeHidden();
  await save(other);
  await expect(rowOf(page, 'Bitcoin')).toContainText(/3 BTC.*€153,693.60/);
});

test('asks for persistent storage, and says when it is refused', async ({ page, context }) => {
  await expect(page.getByText('This browser has not agreed to keep your data')).toBeVisible();

  const session = await context.newCDPSession(page);
  const { targetInfo } = await session.send('Target.getTargetInfo');
  await session.send('Browser.grantPermissions', {
    permissions: ['durableStorage'],
    browserContextId: targetInfo.browserContextId,
  });
  await addHolding(page, 'Solana', '1');
  await expect(page.getByText('This browser has not agreed to keep your data')).toBeHidden();
});
