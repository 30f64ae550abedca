import express from 'express';
import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { generateVAPIDKeys } from 'web-push';
import { createApp } from '../app';
import { readSettings } from '../settings';
import { createAlertWorld, deviceAt, notificationOf, RULE } from '../testing/alert-world';
import { createWorld, listen, minute } from '../testing/world';
import { alertState } from './trigger';

const EMPTY = { alerts: [], subscription: null, summary: null };
const refusal = (status: number, code: string, cause = '') => ({
  status,
  body: { error: { code, message: expect.stringContaining(cause) } },
});

it('shows and changes nothing for another token, and stores nothing for it', async () => {
  const { app, device } = await createAlertWorld();
  const { body: alert } = await device.put();
  const stranger = deviceAt(app.url);
  expect(await stranger.state()).toEqual(EMPTY);
  for (const path of [`/alerts/${alert.id}`, '/summary', '']) {
    expect(await stranger.call('DELETE', path)).toEqual({ status: 200, body: {} });
  }
  expect(await app.store.devices.count()).toBe(1);
  expect(await app.store.devices.get(device.token)).toBeUndefined();
  await stranger.put({ threshold: '5' }, alert.id);
  expect((await device.state()).alerts).toEqual([{ ...RULE, id: alert.id, firedAt: null, armed: true }]);
  await device.call('DELETE', '');
  expect(await device.state()).toEqual(EMPTY);
});

it('never arms an alert again for a repeated PUT, but starts afresh for another rule', async () => {
  const { device, push, moveBitcoin } = await createAlertWorld();
  const { id } = (await device.put()).body;
  await moveBitcoin(71_000);
  for (const same of [{}, { threshold: '70000.0' }, { firedAt: minute(0) }, { firedAt: null }]) {
    expect((await device.put(same, id)).body).toMatchObject({ firedAt: minute(1), armed: false });
  }
  await moveBitcoin(71_000);
  expect(push.messages).toHaveLength(1);
  expect((await device.put({ threshold: '70001' }, id)).body).toMatchObject({ firedAt: null, armed: true });
  await moveBitcoin(71_000);
  expect(push.messages).toHaveLength(2);
});

it('adopts a firing that the device remembers', async () => {
  const { device, push, moveBitcoin } = await createAlertWorld();
  await device.put({ firedAt: minute(-9) });
  await device.put({ firedAt: minute(-9) }, (await device.put()).body.id);
  await moveBitcoin(71_000);
  const adopted = { firedAt: minute(-9), armed: false };
  expect([(await device.state()).alerts, push.messages]).toMatchObject([[adopted, adopted], []]);
});

it('refuses bad requests by their cause, and stores nothing', async () => {
  const { app, subscription } = await createAlertWorld();
  const device = deviceAt(app.url);
  const withKeys = (keys: object) => device.subscribe({ ...subscription, keys: { ...subscription.keys, ...keys } });
  const offTheCurve = Buffer.alloc(65, 4).toString('base64url');

  for (const threshold of ['0', '-1', '1e5', '', '1'.repeat(61), 5]) {
    expect(await device.put({ threshold })).toEqual(refusal(400, 'invalid-body', '`threshold`'));
  }
  expect(await device.put({ currency: 'XYZ' })).toEqual(refusal(400, 'invalid-body', '`currency`'));
  expect(await device.put({ currency: 'BTC' })).toEqual(refusal(400, 'same-currency'));
  expect(await device.put({ coin: 'no-such-coin' })).toEqual(refusal(400, 'unknown-coin', 'no-such-coin'));
  expect(await device.put({}, 'first')).toEqual(refusal(400, 'invalid-id'));
  expect(await withKeys({ p256dh: offTheCurve })).toEqual(refusal(400, 'invalid-keys', 'p256dh'));
  expect(await withKeys({ auth: 'c2hvcnQ' })).toEqual(refusal(400, 'invalid-keys', 'auth'));
  const elsewhere = await listen((_request, response) => response.end());
  expect(await device.subscribe({ ...subscription, endpoint: elsewhere })).toEqual(
    refusal(400, 'endpoint-not-allowed'),
  );
  const summary = { time: '08:00', timeZone: 'Mars/Olympus' };
  expect(await device.call('PUT', '/summary', summary)).toEqual(refusal(400, 'invalid-body', '`timeZone`'));
  expect(await device.call('PUT', '')).toEqual(refusal(400, 'invalid-json'));
  expect(await device.call('PUT', '', '['.repeat(33) + ']'.repeat(33))).toEqual(refusal(400, 'invalid-json', '32'));
  expect(await device.put({ padding: 'x'.repeat(16_000) })).toEqual(refusal(413, 'too-large', '16000'));
  expect(await device.call('POST', '/test')).toEqual(refusal(409, 'no-subscription'));
  expect(await deviceAt(app.url, 'short').put()).toEqual(refusal(401, 'unauthorized'));
  expect(await app.store.devices.count()).toBe(1);
});

it('holds the body limit when a platform has parsed the body first', async () => {
  const { app, sources } = await createAlertWorld();
  const { handler } = createApp({
    settings: readSettings({ SATCHEL_SOURCES_URL: sources.url }),
    store: app.store,
    log: console.error,
  });
  const parser = express.json({ verify: (request, _response, rawBody) => void Object.assign(request, { rawBody }) });
  const device = deviceAt(await listen(express().use(parser, handler)));
  expect((await device.put()).status).toBe(200);
  expect(await device.put({ padding: 'x'.repeat(16_000) })).toEqual(refusal(413, 'too-large'));
});

it('accepts a coin that no source can be asked about just now', async () => {
  const { device, sources } = await createAlertWorld();
  sources.setFault('all', 500);
  expect((await device.put({ coin: 'unicorn-token' })).status).toBe(200);
});

it('caps alerts, also when they arrive together, and devices', async () => {
  const { app, device } = await createAlertWorld({ SATCHEL_MAX_DEVICES: '1' });
  const answers = await Promise.all(Array.from({ length: 101 }, () => device.put()));
  expect(answers.filter(({ status }) => status !== 200)).toEqual([refusal(409, 'too-many-alerts', '100')]);
  expect((await device.put({ threshold: '5' }, (await device.state()).alerts[0].id)).status).toBe(200);
  expect(await deviceAt(app.url).put()).toEqual(refusal(409, 'too-many-devices'));
});

it('caps the coins outside the top 250, and keeps that many priced', async () => {
  const { app, device, sources, titles } = await createAlertWorld();
  for (let index = 0; index < 500; index++) {
    const rule = { ...RULE, kind: 'above', coin: `small-coin-${index}` } as const;
    sources.setPrice(rule.coin, 1);
    await app.store.alerts.add(alertState({ device: 'x', id: randomUUID(), rule, firedAt: null, armed: true }), 500);
  }
  expect(await device.put({ coin: 'unicorn-token' })).toEqual(refusal(409, 'too-many-coins', '500'));
  expect((await device.put()).status).toBe(200);
  await device.put({ coin: 'small-coin-99', threshold: '1.2' });
  await app.runMinutes(6);
  sources.setPrice('small-coin-99', 1.3);
  await app.runMinutes(2);
  expect(titles()).toEqual(['small-coin-99 is above $1.20']);
});

it('moves a subscription to a second token only for one who has its secret', async () => {
  const { app, device, push, subscription, moveBitcoin } = await createAlertWorld();
  await device.put();
  await deviceAt(app.url).subscribe({ ...subscription, keys: push.subscribe().keys });
  expect((await device.state()).subscription).toEqual({ endpoint: subscription.endpoint, gone: false });
  const successor = deviceAt(app.url);
  await successor.subscribe(subscription);
  const { id } = (await successor.put()).body;
  await moveBitcoin(71_000);
  expect(push.messages.map((message) => notificationOf(message).data.satchel.id)).toEqual([id]);
});

it('makes one key when instances race, and keeps it', async () => {
  const { startApp } = await createWorld();
  const [first, second] = await Promise.all([await startApp(), await startApp()].map((app) => app.api('push/key')));
  expect(first.publicKey).toMatch(/^B[\w-]{86}$/);
  expect([second, await (await startApp()).api('push/key')]).toEqual([first, first]);
});

it('signs with the keys in the settings, and calls a subscription for the old ones gone', async () => {
  const { startApp, device, push } = await createAlertWorld();
  const { publicKey, privateKey } = generateVAPIDKeys();
  const app = await startApp({ SATCHEL_VAPID_PUBLIC_KEY: publicKey, SATCHEL_VAPID_PRIVATE_KEY: privateKey });
  const same = deviceAt(app.url, device.token);
  expect((await same.state()).subscription.gone).toBe(true);
  await same.subscribe(push.subscribe(publicKey));
  expect((await same.call('POST', '/test')).body).toMatchObject({ accepted: true, status: 201 });
  expect(notificationOf(push.messages[0]).data.satchel).toEqual({ kind: 'test' });
});

it('reports what the push service said to a test', async () => {
  const { device, push } = await createAlertWorld();
  const test = async () => (await device.call('POST', '/test')).body;
  push.setAnswer(403);
  expect(await test()).toEqual({ accepted: false, status: 403, message: expect.stringContaining('VAPID') });
  await push.close();
  expect(await test()).toMatchObject({ accepted: false, status: null });
});

it('erases a device after 30 days if it cannot be reached, and after 400 with no sign of life', async () => {
  const { app, device, passMinutes } = await createAlertWorld();
  await deviceAt(app.url).put();
  const leftAfter = async (days: number) => {
    passMinutes(days * 1_440);
    await app.cleanUp();
    return app.store.devices.count();
  };
  expect([await leftAfter(29), await leftAfter(1), await leftAfter(369)]).toEqual([2, 1, 1]);
  await device.state();
  expect([await leftAfter(399), await leftAfter(1)]).toEqual([1, 0]);
});
