import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join as joinPath } from 'node:path';
import { openFirefox } from './support/firefox';
import { expect, test as base } from './support/fixtures';
import { total } from './support/holdings';
import { expectTotalOnReturn, join } from './support/sync';

const PURCHASE = 'date,type,in_amount,in_asset,out_amount,out_asset\n2025-03-02T10:00:00Z,trade,2,ETH,3000,USD\n';

const test = base.extend({
  /** Starts Firefox on the same profile, ending it first if it runs, and gives a tab with the app. */
  startFirefox: async ({ tempDir, server }, use) => {
    const [outside, errors] = [[], []];
    const deadEnd = createServer((socket) =>
      socket
        .on('error', () => undefined)
        .once('data', (request) => {
          outside.push(String(request).split('\r\n')[0]);
          socket.destroy();
        }),
    );
    await once(deadEnd.listen(0, '127.0.0.1'), 'listening');
    let browser;
    await use(async () => {
      await browser?.close();
      browser = await openFirefox(joinPath(tempDir, 'firefox'), deadEnd.address().port);
      const page = await browser.newPage();
      page.on('pageerror', (error) => errors.push(String(error)));
      await page.goto(server.url);
      return page;
    });
    await browser?.close();
    deadEnd.close();
    expect({ outside, errors }).toEqual({ outside: [], errors: [] });
  },
});

test.use({ serverSettings: { SATCHEL_REFRESH_SECONDS: '1' } });

test('the main journey works in Firefox, with no install prompt or Background Sync @firefox', async ({
  startFirefox,
  server,
  tempDir,
  page: chromium,
}) => {
  test.setTimeout(300_000);
  let page = await startFirefox();
  const named = (name, role) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);
  const press = (name) => named(name, 'button').click();
  const goTo = (name) => page.locator(`nav a::-p-text(${name})`).click();
  const textOf = (selector) => page.evaluate((css) => document.querySelector(css)?.innerText ?? '', selector);
  const expectText = (selector, text) => expect.poll(() => textOf(selector), { timeout: 45_000 }).toContain(text);
  const type = async (name, role, text) => (await named(name, role).waitHandle()).type(text);
  const pickBitcoin = async () => {
    await type('Coin', 'combobox', 'Bitcoin');
    await page.locator('[role=option]::-p-text(Bitcoin)').click();
  };

  await expectText('main', 'Ready offline');
  expect(await page.evaluate(() => ['onbeforeinstallprompt' in window, 'SyncManager' in window])).toEqual([
    false,
    false,
  ]);

  await press('Add holding');
  await pickBitcoin();
  await type('Amount', 'textbox', '0.5');
  await press('Save');
  await expectText('[data-testid=total]', '$32,019.50');

  await goTo('Settings');
  await expectText('main', 'look in the browser’s menu');
  await press('Turn on sync');
  await expectText('[data-testid=sync-state]', 'Synced');
  await join(chromium, await textOf('[data-testid=sync-code]'));
  await expect(total(chromium)).toHaveText('$32,019.50');

  await test.step('restarted with no server, it opens, imports and takes an alert', async () => {
    await server.stop();
    page = await startFirefox();
    await expectText('[data-testid=total]', '$32,019.50');
    await expectText('[data-testid=price-banner]', 'Offline');

    await goTo('Settings');
    await press('Import files');
    await writeFile(joinPath(tempDir, 'ledger.csv'), PURCHASE);
    await (await page.waitForSelector('input[type=file]')).uploadFile(joinPath(tempDir, 'ledger.csv'));
    await page.locator('footer button::-p-text(Import 1)').click();
    await expectText('body', 'Undo');
    await goTo('Portfolio');
    await expectText('[data-testid=total]', '$35,631.30');

    await goTo('Alerts');
    await press('New alert');
    await pickBitcoin();
    await page.locator('input[inputmode=decimal]').fill('99000');
    await press('Save');
    await expectText('main', 'Pending');
  });

  await test.step('once the server is back, both go out by themselves', async () => {
    await server.start();
    await expect.poll(() => textOf('main'), { timeout: 90_000 }).not.toContain('Pending');
    await expectTotalOnReturn(chromium, '$35,631.30');
  });

  await page.goto(`${server.url}/coin/ethereum`);
  // Two ether cost 3,000 dollars, and are worth 3,611.80.
  await expectText('main', '$611.80');
  await page.waitForSelector('canvas');
});
