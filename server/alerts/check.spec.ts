import { Decimal } from '@core/money/decimal';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createAlertWorld, deviceAt, notificationOf } from '../testing/alert-world';
import { minute } from '../testing/world';
import { levelOf } from './trigger';

it('writes levels that sort as their numbers do', () => {
  const billionths = fc.oneof(fc.bigInt(0n, 10n ** 11n), fc.bigInt(0n, 10n ** 60n));
  const level = (n: bigint) => levelOf(new Decimal(String(n)).shiftedBy(-9));
  fc.assert(fc.property(billionths, billionths, (a, b) => void expect(level(a) < level(b)).toBe(a < b)));
});

it('fires exactly the alerts whose threshold is reached', async () => {
  const { app, device } = await createAlertWorld();
  const cases = [
    { kind: 'above', threshold: '9', fires: true },
    { kind: 'above', threshold: '100000', fires: false },
    { kind: 'above', threshold: '064039.00', fires: true },
    { kind: 'above', threshold: '64039.000000000000000000001', fires: false },
    { kind: 'below', threshold: '64038.999999999999999999999', fires: false },
    { kind: 'below', threshold: '64039', fires: true },
    { kind: 'below', threshold: '100000', fires: true },
    { kind: 'below', threshold: '51231.2', currency: 'EUR', fires: true },
    { kind: 'below', threshold: '51231.19', currency: 'EUR', fires: false },
    { kind: 'above', threshold: '0.0282', coin: 'ethereum', currency: 'BTC', fires: true },
    { kind: 'above', threshold: '0.0283', coin: 'ethereum', currency: 'BTC', fires: false },
    { kind: 'move', threshold: '3.2', coin: 'solana', fires: true },
    { kind: 'move', threshold: '2.5', fires: false },
  ];
  for (const rule of cases) await device.put(rule);
  await app.runMinutes(1);
  expect((await device.state()).alerts).toMatchObject(
    cases.map(({ fires, ...rule }) => ({ ...rule, armed: !fires, firedAt: fires ? minute(1) : null })),
  );
  expect((await app.api('health')).alerts).toEqual({ lastCheckAt: minute(1) });
});

it.each([
  { story: 'once a second reading agrees', first: 0.0125, later: 0.0125, firedAt: minute(2) },
  { story: 'not on a first reading that was a spike', first: 0.0125, later: 1, firedAt: null },
  { story: 'on two readings that agree, after a wrong first one', first: 1, later: 0.0125, firedAt: minute(4) },
])('fires for a coin outside the top 250 $story', async ({ first, later, firedAt }) => {
  const { app, device, sources } = await createAlertWorld();
  sources.setPrice('unicorn-token', first);
  await device.put({ kind: 'below', threshold: '0.02', coin: 'unicorn-token' });
  await app.runMinutes(1);
  sources.setPrice('unicorn-token', later);
  await app.runMinutes(5);
  expect((await device.state()).alerts).toMatchObject([{ firedAt }]);
});

it.each([
  { story: 'once', rule: {}, prices: [70_000, 60_000, 71_000], fired: [1] },
  { story: 'above', rule: { repeat: true }, prices: [70_000, 69_301, 70_001, 69_300, 70_000], fired: [1, 5] },
  {
    story: 'below',
    rule: { repeat: true, kind: 'below', threshold: '60000' },
    prices: [60_000, 60_599, 59_000, 60_600, 59_999],
    fired: [1, 5],
  },
  { story: 'not on a spike', rule: {}, prices: [100_000, 64_000, 100_000, 64_000], fired: [] },
  { story: 'on a jump that a second reading confirms', rule: {}, prices: [100_000, 101_000], fired: [2] },
  { story: 'not on a spike after a dip', rule: {}, prices: [32_019.4, 100_000, 64_000], fired: [] },
  { story: 'at once on a rise of just half', rule: {}, prices: [96_058.5], fired: [1] },
])('notifies once for each crossing: $story', async ({ rule, prices, fired }) => {
  const { device, push, moveBitcoin } = await createAlertWorld();
  await device.put(rule);
  await moveBitcoin(...prices);
  const notifications = push.messages.map(notificationOf);
  expect(notifications.map(({ data }) => data.satchel.firedAt)).toEqual(fired.map(minute));
  expect(new Set(notifications.map(({ tag }) => tag)).size).toBe(fired.length);
});

it('arms a move again once it has shrunk by a fifth', async () => {
  const { app, device, sources, titles } = await createAlertWorld();
  await device.put({ coin: 'unicorn-token', kind: 'move', threshold: '10', repeat: true });
  for (const change of [-12, -8.1, -11, 8, 10.5]) {
    sources.setChange('unicorn-token', change);
    await app.runMinutes(2);
  }
  expect(titles()).toEqual(['Unicorn Token is down 12.0% in 24 hours', 'Unicorn Token is up 10.5% in 24 hours']);
});

it('remembers a doubted jump across instances, and does not count the same reading twice', async () => {
  const { device, sources, startApp, passMinutes, push } = await createAlertWorld();
  await device.put();
  sources.setPrice('bitcoin', 100_000);
  passMinutes(1);
  await (await startApp()).refresh();
  await (await startApp()).refresh();
  expect(push.messages).toHaveLength(0);
  await (await startApp()).runMinutes(1);
  expect(push.messages).toHaveLength(1);
});

it('fires nothing on a stale price, and does once prices are back', async () => {
  const { app, device, sources, passMinutes, push } = await createAlertWorld();
  sources.setFault('all', 500);
  passMinutes(15);
  await device.put({ threshold: '60000' });
  await app.runMinutes(1);
  expect(push.messages).toHaveLength(0);
  sources.setFault('all', null);
  await app.runMinutes(1);
  expect(push.messages).toHaveLength(1);
});

it('fires nothing in a coin whose own price is stale, while others are fresh', async () => {
  const { app, device, sources, passMinutes, titles } = await createAlertWorld();
  sources.setPrice('ethereum', null);
  passMinutes(15);
  await device.put({ currency: 'ETH', threshold: '1' });
  await device.put({ threshold: '1' });
  await app.runMinutes(1);
  expect(titles()).toEqual(['Bitcoin is above $1.00']);
});

it('sends each of many alerts once, with three checks racing and a restart after', async () => {
  const { app, sources, startApp, passMinutes, push } = await createAlertWorld();
  for (let count = 0; count < 3; count++) {
    const device = deviceAt(app.url);
    await device.subscribe(push.subscribe());
    await Promise.all(Array.from({ length: 70 }, () => device.put({ repeat: true })));
  }
  const racers = [app, await startApp(), await startApp()];
  sources.setPrice('bitcoin', 71_000);
  passMinutes(1);
  await Promise.all(racers.map((racer) => racer.refresh()));
  await (await startApp()).runMinutes(2);
  const ids = push.attempts.map((message) => notificationOf(message).data.satchel.id);
  expect([ids.length, new Set(ids).size]).toEqual([210, 210]);
});

it('asks the store for no alerts while none is reached', async () => {
  const { app, device, moveBitcoin } = await createAlertWorld();
  await device.put();
  const reached = vi.spyOn(app.store.alerts, 'reached');
  await moveBitcoin(69_999);
  expect(reached).not.toHaveBeenCalled();
  await moveBitcoin(70_000);
  expect(reached).toHaveBeenCalledOnce();
});
