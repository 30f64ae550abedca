import { devices } from '@playwright/test';
import { randomBytes } from 'node:crypto';
import { readFile, readdir, rm } from 'node:fs/promises';
import { join as joinPath } from 'node:path';
import { inflateSync } from 'node:zlib';
import { codeOf, secretOf } from '../core/sync/code';
import { test as base, expect, expectReadyOffline } from './support/fixtures';
import { addHolding, rowOf, save, total } from './support/holdings';
import type { Proxy } from './support/proxy';
import type { Server } from './support/server';
import { button, changeAmount, confirm, enterCode, expectAccessible, expectTotalOnReturn } from './support/sync';
import { join, openTab, query, syncBanner, syncState, turnOn } from './support/sync';
import { storeTransactions } from './support/transactions';
import { returnToApp } from './support/worker';
import { WorkerRemote } from './support/worker-remote';

// Bitcoin is at $64,039, Ethereum at $1,805.90 and Solana at $82.56.
const test = base.extend({ baseURL: ({ gateway }, use) => use(gateway.url) });
const VAULT = /\/vault\//;
const vaultRequests = ({ apiRequests }: Proxy) => apiRequests.filter(({ url }) => VAULT.test(url));

test('two devices pair, edit apart and end equal, and the server learns nothing', async ({
  page: laptop,
  device,
  gateway,
  server,
}) => {
  test.slow();
  const phone = await device.open();
  await phone.clock.setSystemTime('2021-03-04T05:06:07Z');
  const note = 'Grandmother’s wedding present';
  const gift = { amount: '0.51250173', asset: 'BTC', coin: 'bitcoin' };
  await storeTransactions(laptop, {
    gift: { date: '2020-01-01T00:00:00.000Z', sequence: 0, type: 'deposit', in: gift, note },
  });
  await phone.goto('/');
  await addHolding(phone, 'Ethereum', '2.12340419');
  for (const each of [laptop, phone]) await expectReadyOffline(each);
  expect(vaultRequests(gateway)).toEqual([]);

  const code = await turnOn(laptop);
  await expect(laptop.getByText('This code is the only key')).toBeVisible();
  await expect(laptop.getByRole('img', { name: 'QR code' })).toBeVisible();
  await openTab(laptop, 'Portfolio');

  await test.step('a typo and a code of nobody’s are caught, and sloppy typing is forgiven', async () => {
    await openTab(phone, 'Settings');
    await button(phone, 'Join with a code').click();
    await enterCode(phone, (code.startsWith('7') ? '8' : '7') + code.slice(1));
    await expect(phone.getByRole('alert')).toContainText('There is a typo in this code');
    await enterCode(phone, codeOf(randomBytes(32)));
    await expect(phone.getByRole('alert')).toContainText('This server has no copy under that code');
    await enterCode(phone, ` ${code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o').replaceAll('1', 'l')} `);
    await expect(syncState(phone)).toHaveText(/^Synced/);
    await openTab(phone, 'Portfolio');
    // 0.51250173 × 64,039 + 2.12340419 × 1,805.90
    await expect(total(phone)).toHaveText('$36,654.75');
    await expectTotalOnReturn(laptop, '$36,654.75');
  });

  await test.step('both edit offline, and both change the same holding', async () => {
    gateway.setMode(502);
    for (const each of [laptop, phone]) await each.context().setOffline(true);
    await changeAmount(laptop, 'Bitcoin', '0.71250291');
    await addHolding(laptop, 'Solana', '10.37500863');
    // The phone's clock is years behind, yet it wins, since it wrote twice.
    await changeAmount(phone, 'Bitcoin', '0.8');
    await changeAmount(phone, 'Bitcoin', '0.91250357');
    await expect(syncState(laptop)).toHaveText('Waiting to sync: no connection');
    await expect(syncBanner(laptop)).toBeHidden();

    gateway.setMode('pass');
    for (const each of [laptop, phone]) await each.context().setOffline(false);
    // 0.91250357 × 64,039 + 2.12340419 × 1,805.90 + 10.37500863 × 82.56
    for (const each of [laptop, phone]) await expectTotalOnReturn(each, '$63,127.03');
  });

  await test.step('the version that lost is brought back', async () => {
    await expect(laptop.getByText('1 entry was changed on two devices')).toBeVisible();
    await button(laptop, 'Review').click();
    await expect(laptop.getByRole('group', { name: 'Current' }).locator('mark')).toHaveText('0.91250357 BTC');
    await expect(laptop.getByRole('group', { name: 'Set aside' }).locator('mark')).toHaveText('0.71250291 BTC');
    await button(laptop, 'Keep current').click();
    await expect(laptop.getByText('Nothing is left to review')).toBeVisible();
    await button(laptop, 'Undo').click();
    await button(laptop, 'Use this one').click();
    await openTab(laptop, 'Portfolio');
    // The same, with 0.71250291 in place of 0.91250357
    for (const each of [laptop, phone]) await expectTotalOnReturn(each, '$50,319.19');
    await expect(button(phone, 'Review')).toBeHidden();
  });

  const secret = Buffer.from(secretOf(code));
  const secrets = [code, code.replaceAll('-', ''), secret, secret.toString('hex'), secret.toString('base64url')];
  // Shorter amounts turn up by chance among the server's prices and timestamps.
  const entered = ['0.51250173', '0.71250291', '0.91250357', '2.12340419', '10.37500863', 'Grandmother'];
  await expectNoneKnownTo(server, gateway, [...secrets, ...entered], ['bitcoin', 'ethereum', 'solana', 'Bitcoin']);
});

/** The server knows `coins` from pricing them, so those are looked for only in what belongs to sync. */
async function expectNoneKnownTo(server: Server, gateway: Proxy, words: (string | Buffer)[], coins: string[]) {
  const sent = vaultRequests(gateway).map((request) => JSON.stringify(request));
  const decoded = sent.flatMap((text) => text.match(/[\w-]{22,}/g) ?? []).map((run) => Buffer.from(run, 'base64url'));
  const batches = query<{ hex: string }>(server, 'SELECT hex(bytes) AS hex FROM batches').map(({ hex }) =>
    Buffer.from(hex, 'hex'),
  );
  expect(batches.length).toBeGreaterThanOrEqual(4);
  // Compression alone would hide the words too.
  for (const batch of batches) {
    for (let start = 0; start < 64; start++) expect(() => inflateSync(batch.subarray(start))).toThrow();
  }

  const vaults = JSON.stringify(query(server, 'SELECT json FROM vaults'));
  const ofSync = Buffer.concat([Buffer.from(sent.join() + vaults + server.log), ...decoded, ...batches]);
  expect([...words, ...coins].filter((word) => ofSync.includes(word))).toEqual([]);
  const names = await readdir(server.dataDir);
  const files = Buffer.concat(await Promise.all(names.map((name) => readFile(joinPath(server.dataDir, name)))));
  expect(batches.some((batch) => files.includes(batch.subarray(0, 32)))).toBe(true);
  expect(words.filter((word) => files.includes(word))).toEqual([]);
}

test.describe('on an iPhone', () => {
  test.use({ userAgent: devices['iPhone 15'].userAgent });

  test('a link joins only on request, and sync outlasts a closed tab and a wiped server', async ({
    page: phone,
    device,
    gateway,
    server,
  }) => {
    test.slow();
    const laptop = await device.open();
    await laptop.goto('/');
    await addHolding(laptop, 'Bitcoin', '1');
    await expectReadyOffline(laptop);
    const code = await turnOn(laptop);
    const link = `/settings#sync=${code.replaceAll('-', '')}`;

    await test.step('the link leaves the address and the history, and only fills the field', async () => {
      await laptop.goto('about:blank');
      const asked = vaultRequests(gateway).length;
      await phone.goto('/');
      await button(phone, 'Sync with another device').click();
      await expect(phone.getByLabel('Sync code')).toBeEmpty();
      await phone.goto('/icons/icon.svg');
      await phone.goto(link);
      await expect(phone.getByLabel('Sync code')).toHaveValue(code);
      await expect(phone).toHaveURL('/settings');
      await expect(phone.getByText('has storage of its own')).toBeVisible();
      await expect(phone.getByText('Whoever has this code will see the holdings')).toBeVisible();
      expect(vaultRequests(gateway)).toHaveLength(asked);
      await button(phone, 'Join').click();
      await expect(syncState(phone)).toHaveText(/^Synced/);

      await phone.evaluate((url) => location.assign(url), link);
      await expect(phone.getByText('This device already syncs with the code in that link')).toBeVisible();
      await phone.evaluate((url) => location.assign(url), `/settings#sync=${codeOf(randomBytes(32))}`);
      await expect(phone.getByText('This device syncs with another code now')).toBeVisible();
      await button(phone, 'Cancel').click();
      const { entries } = await (await phone.context().newCDPSession(phone)).send('Page.getNavigationHistory');
      expect(entries.filter(({ url }) => url.includes('#'))).toEqual([]);
      await openTab(phone, 'Portfolio');
      await expect(total(phone)).toHaveText('$64,039.00');
    });

    await test.step('two tabs share one state, and retry by themselves', async () => {
      await laptop.goto('/');
      const tab = await laptop.context().newPage();
      await tab.goto('/');
      gateway.setMode(502, VAULT);
      await addHolding(tab, 'Solana', '10');
      for (const each of [laptop, tab]) await expect(syncState(each)).toHaveText('Waiting to sync: no connection');
      gateway.setMode('pass');
      for (const each of [laptop, tab]) await expect(syncState(each)).toHaveText(/^Synced/);
      await tab.close();
      await expectTotalOnReturn(phone, '$64,864.60');
    });

    await test.step('the service worker sends what a closed tab left', async () => {
      const worker = await WorkerRemote.for(laptop);
      gateway.setMode(502, VAULT);
      await addHolding(laptop, 'Ethereum', '1');
      await expect(syncState(laptop)).toHaveText('Waiting to sync: no connection');
      expect(await laptop.evaluate('navigator.serviceWorker.ready.then(({ sync }) => sync.getTags())')).toEqual([
        'vault',
      ]);
      await laptop.goto('about:blank');
      gateway.setMode('pass');
      await worker.sync('vault');
      await expectTotalOnReturn(phone, '$66,670.50');
    });

    await test.step('after the server loses its data, a device uploads it all again', async () => {
      await server.stop();
      await rm(server.dataDir, { recursive: true });
      await server.start();
      await changeAmount(phone, 'Solana', '20');
      await expect(syncState(phone)).toHaveText(/^Synced/);
      await phone.goto('about:blank');
      const browser = await laptop.context().newCDPSession(laptop);
      await browser.send('Storage.clearDataForOrigin', { origin: gateway.url, storageTypes: 'indexeddb' });
      await laptop.goto('/');
      await expect(laptop.getByRole('heading', { name: 'Satchel', exact: true })).toBeVisible();
      await join(laptop, code);
      await expect(total(laptop)).toHaveText('$67,496.10');
    });
  });
});

test('tampering is reported, and a changed code, a stop or an erasure ends sync and loses nothing', async ({
  page: laptop,
  device,
  gateway,
  server,
}) => {
  test.slow();
  const phone = await device.open();
  await laptop.goto('/');
  await addHolding(laptop, 'Bitcoin', '1');
  const oldCode = await turnOn(laptop);
  await join(phone, oldCode);

  await phone.goto('about:blank');
  await openTab(laptop, 'Portfolio');
  await addHolding(laptop, 'Solana', '10');
  await expect.poll(() => query(server, 'SELECT number FROM batches')).toHaveLength(2);
  query(server, 'UPDATE batches SET bytes = (SELECT bytes FROM batches WHERE number = 1) WHERE number = 2 RETURNING 1');
  await phone.goto('/');
  await expect(syncBanner(phone)).toContainText(/tampered with at batch 2.*figures may be incomplete/);
  await expect(syncState(phone)).toHaveText('Sync failed: the server’s copy is damaged');
  await expect(total(phone)).toHaveText('$64,039.00');
  await expectAccessible(phone);

  await openTab(laptop, 'Settings');
  gateway.setMode(502, VAULT);
  await confirm(laptop, 'Change the code', 'Change');
  await expect(laptop.getByRole('alert')).toBeVisible();
  await button(laptop, 'Show the code').click();
  await expect(laptop.getByTestId('sync-code')).toHaveText(oldCode);
  gateway.setMode('pass');
  await confirm(laptop, 'Change the code', 'Change');
  await expect(laptop.getByTestId('sync-code')).not.toHaveText(oldCode);
  await expect(syncState(laptop)).toHaveText(/^Synced/);
  const code = await laptop.getByTestId('sync-code').innerText();

  await returnToApp(phone);
  await expect(syncBanner(phone)).toContainText('the code was changed on another device');
  await expect(total(phone)).toHaveText('$64,039.00');
  await button(phone, 'Details').click();
  await button(phone, 'Join with a code').click();
  await enterCode(phone, oldCode);
  await expect(phone.getByRole('alert')).toContainText('That code was changed');
  await enterCode(phone, code);
  await expect(syncState(phone)).toHaveText(/^Synced/);

  await confirm(phone, 'Stop on this device', 'Stop');
  await expect(button(phone, 'Turn on sync')).toBeVisible();
  await join(phone, code);
  await expect(total(phone)).toHaveText('$64,864.60');

  await confirm(laptop, 'Erase the copy on the server', 'Erase');
  await expect(button(laptop, 'Turn on sync')).toBeVisible();
  await addHolding(phone, 'Ethereum', '1');
  await expect(syncBanner(phone)).toContainText('another device erased the copy on the server');
  const asked = vaultRequests(gateway).length;
  await phone.reload();
  await changeAmount(phone, 'Solana', '20');
  await expect(total(phone)).toHaveText('$67,496.10');
  await button(phone, 'Details').click();
  await button(phone, 'Dismiss').click();
  await expect(phone.getByText('Sync has stopped')).toBeHidden();
  await openTab(laptop, 'Portfolio');
  await expect(total(laptop)).toHaveText('$64,864.60');
  expect(vaultRequests(gateway)).toHaveLength(asked);
  expect(query(server, 'SELECT number FROM batches')).toEqual([]);
});

test('a server that has sync off, or no room, says so, and no edit is lost', async ({ page, device, server }) => {
  await server.restart({ SATCHEL_SYNC: 'off' });
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  await openTab(page, 'Settings');
  await button(page, 'Turn on sync').click();
  await expect(page.getByText('Sync is turned off on this server')).toBeVisible();
  const code = await page.getByTestId('sync-code').innerText();

  await server.restart({ SATCHEL_SYNC_VAULT_MB: '0.001', SATCHEL_SYNC_IDLE_DAYS: '7' });
  await button(page, 'Sync now').click();
  await expect(syncState(page)).toHaveText(/^Synced/);
  await expect(page.getByText('expires on')).toHaveClass('warning');

  await page.goto('/activity');
  await page.getByRole('link', { name: /Added BTC/ }).click();
  await page.getByLabel('Amount').fill('2');
  await page.getByLabel('Note (optional)').fill(randomBytes(1_200).toString('base64'));
  await save(page);
  await expect(syncBanner(page)).toContainText('has reached its limit');
  await page.goto('/');
  await expect(syncState(page)).toHaveText('Sync failed: no room on the server');
  await expect(rowOf(page, 'Bitcoin')).toContainText('2 BTC');

  await server.restart({ SATCHEL_SYNC_VAULT_MB: '0.0003' });
  await openTab(page, 'Settings');
  await button(page, 'Sync now').click();
  await expect(page.getByText('of the 0.3 kB allowed')).toContainText('Changing the code starts a new one');
  await openTab(page, 'Portfolio');

  await server.restart();
  await button(page, 'Refresh').click();
  await expect(syncState(page)).toHaveText(/^Synced/);
  const other = await device.open();
  await join(other, code);
  await expect(total(other)).toHaveText('$128,078.00');
});

test('the list stays put while the state of sync is read', async ({ page }) => {
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  await turnOn(page);
  await openTab(page, 'Portfolio');
  await expect(syncState(page)).toContainText('Synced');
  // Heights are noted when a frame is drawn.
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));

  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      const header = document.querySelector('app-portfolio-total');
      if (!header || !document.querySelector('app-holding-row')) return;
      observer.disconnect();
      document.body.dataset['firstHeight'] = String(header.clientHeight);
    }).observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  await expect(syncState(page)).toContainText('Synced');
  const height = await page.locator('app-portfolio-total').evaluate((header) => header.clientHeight);
  await expect(page.locator('body')).toHaveAttribute('data-first-height', String(height));
});
