import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { addAlert, alertRows, fillAlert, nextToken, onServer, test } from './support/alerts';
import { expect } from './support/fixtures';
import { addHolding, save } from './support/holdings';
import { WorkerRemote } from './support/worker-remote';

const thresholds = (state: { alerts: { threshold: string }[] }) =>
  state.alerts.map(({ threshold }) => threshold).sort();

test('one notification with the app closed, which links to the coin and is not brought back', async ({
  app,
  sources,
  server,
  pushService,
  tempDir,
}) => {
  await app.goto('/coin/bitcoin');
  await app.getByRole('button', { name: 'New alert' }).click();
  await app.getByLabel('Currency').selectOption('EUR');
  await app.getByLabel('Price').fill('50,000');
  await expect(app.getByText('This condition already holds')).toBeVisible();
  await app.getByLabel('Price').fill('70,000');
  const token = nextToken(app);
  await save(app);
  // 64,039 USD is 51,231.20 EUR.
  await expect(alertRows(app)).toHaveText([/Above €70,000.00\s*36.6% to go from €51,231.20/]);
  await expect.poll(async () => (await onServer(server.loopbackUrl, await token)).subscription).not.toBeNull();
  const worker = await WorkerRemote.for(app);
  await app.goto('about:blank');

  sources.setPrice('bitcoin', 88_000);
  await expect.poll(() => pushService.messages.length).toBe(1);
  await worker.push(pushService.messages[0].plaintext);
  await expect
    .poll(() => worker.notifications())
    .toMatchObject([{ title: expect.stringMatching(/Bitcoin.*€70,000/), url: '/coin/bitcoin' }]);

  // The server loses everything, its keys included, before the app is opened again.
  await server.stop();
  await rm(join(tempDir, 'data'), { recursive: true });
  await server.start();
  await app.goto('/alerts');
  await expect(alertRows(app)).toHaveText([/Bitcoin above €70,000.00\s*Fired .* today/]);
  await addAlert(app, 'Solana', 'below', '100');
  await expect.poll(() => pushService.messages.length).toBe(2);
  expect(pushService.messages[1].plaintext).toContain('Solana');
  expect(pushService.messages[1].endpoint).not.toBe(pushService.messages[0].endpoint);
  expect((await onServer(server.loopbackUrl, await token)).alerts).toMatchObject([{ armed: false }, { armed: false }]);
});

test('a sync event empties the outbox with no tab open, and a refusal blocks nothing', async ({ app, server }) => {
  const token = nextToken(app);
  await addAlert(app, 'Ethereum', 'above', '5000');
  await expect.poll(async () => thresholds(await onServer(server.loopbackUrl, await token))).toEqual(['5000']);
  await expect(app.getByText('Pending')).toBeHidden();

  await server.stop();
  await app.getByRole('button', { name: /^Remove: Ethereum/ }).click();
  await addAlert(app, 'Cardano', 'below', '0.1');
  await addAlert(app, 'Bitcoin', 'move', '25');
  await expect(alertRows(app)).toHaveText([
    /Bitcoin moves 25% in 24 h.*Pending/,
    /Cardano.*Pending/,
    /Removal pending/,
  ]);
  const tags = await app.evaluate(async () => Reflect.get(await navigator.serviceWorker.ready, 'sync').getTags());
  expect(tags).toEqual(['alert-outbox']);
  // No form offers a coin that the server has never heard of, but one can be delisted while its alert waits.
  await app.evaluate(async () => {
    const opening = indexedDB.open('satchel');
    await new Promise((done) => (opening.onsuccess = done));
    const store = opening.result.transaction('device', 'readwrite').objectStore('device');
    const reading = store.get('alerts');
    reading.onsuccess = () =>
      store.put(JSON.parse(JSON.stringify(reading.result).replace('"cardano"', '"delisted"')), 'alerts');
    await new Promise((done) => (store.transaction.oncomplete = done));
  });
  const worker = await WorkerRemote.for(app);
  await app.goto('about:blank');

  await server.start();
  await worker.sync('alert-outbox');
  await expect.poll(async () => thresholds(await onServer(server.loopbackUrl, await token))).toEqual(['25']);
  await app.goto('/alerts');
  await expect(alertRows(app)).toHaveText([
    /Bitcoin moves 25% in 24 h\s*Has moved 2.4%, 22.6% to go/,
    /Refused\..*delisted/,
  ]);
});

test('taking back a removal does not fire an alert twice, and Set again makes one new one', async ({
  app,
  sources,
  server,
  pushService,
}) => {
  const token = nextToken(app);
  await addAlert(app, 'Bitcoin', 'above', '70000');
  await expect.poll(async () => (await onServer(server.loopbackUrl, await token)).subscription).not.toBeNull();
  sources.setPrice('bitcoin', 71_000);
  await expect.poll(() => pushService.messages.length).toBe(1);

  await app.getByRole('button', { name: /^Remove/ }).click();
  await expect(alertRows(app)).toHaveCount(0);
  await app.getByRole('button', { name: 'Undo' }).click();
  await expect(alertRows(app)).toHaveText([/Fired[^]*Set again/]);
  await expect(app.getByText('Pending')).toBeHidden();
  expect(pushService.messages).toHaveLength(1);

  await app.getByRole('button', { name: 'Set again' }).dblclick();
  await expect.poll(() => pushService.messages.length).toBe(2);
  expect(thresholds(await onServer(server.loopbackUrl, await token))).toEqual(['70000']);
});

test('without Background Sync or notifications, an alert goes on reconnect and shows as fired', async ({
  page,
  context,
}) => {
  await context.addInitScript(() => {
    Reflect.deleteProperty(window, 'PushManager');
    Reflect.deleteProperty(ServiceWorkerRegistration.prototype, 'sync');
  });
  await page.goto('/');
  await fillAlert(page, 'Bitcoin', 'above', '60000');
  await expect(page.getByText('This browser has no push notifications')).toBeVisible();
  await context.setOffline(true);
  await save(page);
  await expect(alertRows(page)).toHaveText([/Pending/]);
  await context.setOffline(false);
  await expect(page.getByText('Pending')).toBeHidden();
  await expect(async () => {
    await page.reload();
    await expect(alertRows(page)).toHaveText([/Fired/], { timeout: 2_000 });
  }).toPass();
});

test('the test button tells what happened, an ended subscription is replaced, and erasing leaves nothing', async ({
  app,
  server,
  pushService,
}) => {
  const token = nextToken(app);
  await addAlert(app, 'Bitcoin', 'above', '99000');
  const worker = await WorkerRemote.for(app);
  pushService.setAnswer(410);
  await app.getByRole('button', { name: 'Send a test' }).click();
  await expect(app.getByText(/^Not sent/)).toBeVisible();
  const { subscription: ended } = await onServer(server.loopbackUrl, await token);

  pushService.setAnswer(null);
  await app.getByRole('button', { name: 'Send a test' }).click();
  await expect(app.getByText('Waiting for it to arrive')).toBeVisible();
  const message = pushService.messages.at(-1);
  expect([ended.gone, message?.endpoint === ended.endpoint]).toEqual([true, false]);
  await worker.push(message?.plaintext ?? '');
  await expect(app.getByText('It arrived.')).toBeVisible();

  await app.getByRole('button', { name: 'Erase from server' }).click();
  await app.getByRole('button', { name: 'Erase', exact: true }).click();
  await expect(app.getByText('The server has erased this device.')).toBeVisible();
  expect(await onServer(server.loopbackUrl, await token)).toEqual({ alerts: [], subscription: null, summary: null });
  expect(await app.evaluate(() => localStorage.getItem('subscription'))).toBeNull();
});

test('the worker fills in the daily summary, honours hidden amounts, and falls back on plain words', async ({
  app,
  server,
}) => {
  const nudge = JSON.stringify({
    notification: { title: 'Plain', body: 'Open Satchel.', tag: 'summary', data: { satchel: { kind: 'summary' } } },
  });
  const worker = await WorkerRemote.for(app);
  await worker.push(nudge);
  await expect.poll(() => worker.notifications()).toMatchObject([{ title: 'Plain' }]);

  await addHolding(app, 'Bitcoin', '0.4375');
  await worker.push(nudge);
  // 28,017.0625 × (1 − 1 / 1.024)
  await expect
    .poll(() => worker.notifications())
    .toMatchObject([{ title: 'Your portfolio: $28,017.06', body: 'Up $656.65 (2.4%) in 24 h.' }]);

  await app.getByRole('button', { name: 'Hide amounts' }).click();
  await app.getByRole('link', { name: 'Alerts' }).click();
  const token = nextToken(app);
  await app.getByRole('switch', { name: 'Send a daily summary' }).click();
  await app.getByLabel('Time of day').fill('07:45');
  await expect
    .poll(async () => (await onServer(server.loopbackUrl, await token)).summary)
    .toEqual({ time: '07:45', timeZone: 'UTC' });
  await worker.push(nudge);
  await expect
    .poll(() => worker.notifications())
    .toMatchObject([{ title: 'Your portfolio today', body: 'Up 2.4% in 24 h.' }]);
});

test('watches coins that are not held', async ({ page }) => {
  const watched = page.getByRole('list', { name: 'Watchlist' }).getByRole('listitem');
  await page.goto('/coin/solana');
  await page.getByRole('button', { name: 'Watch' }).click();
  await page.getByRole('link', { name: 'Alerts' }).click();
  await page.getByLabel('Add to watchlist').fill('unicorn');
  await page.getByRole('option', { name: 'Unicorn Token' }).click();
  await expect(watched).toHaveText([/Solana.*\$82.56.*Down 3.2%/, /Unicorn Token.*\$0.0125/]);
  await expect(page.getByRole('combobox', { name: 'Add to watchlist' })).toHaveValue('');
  await page.getByRole('button', { name: 'Stop watching Solana' }).click();
  await expect(watched).toHaveCount(1);
});

test.describe('help', () => {
  test('when notifications are blocked', async ({ app }) => {
    const session = await app.context().newCDPSession(app);
    await session.send('Browser.setPermission', {
      permission: { name: 'notifications' },
      setting: 'denied',
      origin: new URL(app.url()).origin,
    });
    await app.goto('/alerts/new');
    await expect(app.getByText('Notifications are blocked')).toBeVisible();
  });

  test('on an insecure origin', async ({ page, context }) => {
    await context.addInitScript(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
    await page.goto('/alerts/new');
    await expect(page.getByText('Notifications need https')).toBeVisible();
  });

  test.describe(() => {
    test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_4 like Mac OS X) AppleWebKit/605.1.15 Safari/604.1' });

    test('in a Safari tab on iOS', async ({ page, context }) => {
      await context.addInitScript(() => Reflect.deleteProperty(window, 'Notification'));
      await page.goto('/alerts/new');
      await expect(page.getByText('Install Satchel first')).toBeVisible();
    });
  });
});
