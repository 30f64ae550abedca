import { expect, it, vi } from 'vitest';
import { createAlertWorld, deviceAt, notificationOf } from '../testing/alert-world';
import { listen, minute } from '../testing/world';

/** With an alert that fires at the next check. */
async function createFiringWorld(env = {}) {
  const world = await createAlertWorld(env);
  const { id } = (await world.device.put({ threshold: '1' })).body;
  /** Runs a check each minute, and gives the minutes in which the push service was tried. */
  async function triedIn(minutes: number) {
    const tried = [];
    for (let passed = 1; passed <= minutes; passed++) {
      const before = world.push.attempts.length;
      await world.app.runMinutes(1);
      if (world.push.attempts.length > before) tried.push(passed);
    }
    return tried;
  }
  return { ...world, id, triedIn };
}

it.each([503, 429, 403])('retries a %i at the next check, then backs off, keeping the tag', async (status) => {
  const { device, push, triedIn } = await createFiringWorld();
  push.setAnswer(status);
  expect(await triedIn(8)).toEqual([1, 2, 4, 8]);
  push.setAnswer(null);
  expect(await triedIn(10)).toEqual([8]);
  expect(new Set(push.attempts.map(({ plaintext }) => plaintext)).size).toBe(1);
  expect((await device.state()).subscription.gone).toBe(false);
});

it('gives up after a day', async () => {
  const { push, triedIn, passMinutes } = await createFiringWorld();
  push.setAnswer(503);
  await triedIn(1);
  passMinutes(1_440);
  expect(await triedIn(6)).toEqual([1]);
});

it.each(['300', new Date(minute(6)).toUTCString()])('sends a device nothing before Retry-After: %s', async (wait) => {
  const { device, push, triedIn } = await createFiringWorld({ SATCHEL_REFRESH_SECONDS: '1' });
  push.setAnswer({ status: 429, headers: { 'retry-after': wait } });
  await triedIn(1);
  push.setAnswer(null);
  await device.put({ threshold: '2' });
  expect((await device.call('POST', '/test')).body).toMatchObject({ accepted: false, status: null });
  expect(await triedIn(6)).toEqual([5]);
  expect(push.messages).toHaveLength(2);
});

it('tells the operator of a 403 once, without the endpoint or the token', async () => {
  const { app, device, push, subscription, triedIn } = await createFiringWorld();
  push.setAnswer({ status: 403, body: { reason: 'BadJwtToken', for: subscription.endpoint } });
  await triedIn(2);
  expect(app.logs).toEqual([expect.stringMatching(/failed with 403.*VAPID.*BadJwtToken/)]);
  expect(app.logs[0]).not.toContain(subscription.endpoint.slice(-32));
  expect(app.logs[0]).not.toContain(device.token);
});

it.each([404, 410, { status: 400, body: { reason: 'VapidPkHashMismatch' } }])(
  'ends the subscription on %j, and keeps alert and message for the next',
  async (answer) => {
    const { app, device, push, otherPush, triedIn } = await createFiringWorld();
    push.setAnswer(answer);
    expect(await triedIn(4)).toEqual([1]);
    expect(await device.state()).toMatchObject({ subscription: { gone: true }, alerts: [{ firedAt: minute(1) }] });
    await device.subscribe(otherPush.subscribe());
    await app.runMinutes(1);
    expect(otherPush.messages.map(notificationOf)).toEqual(push.attempts.map(notificationOf));
  },
);

it.each([400, 413, 307])('neither retries nor follows a %i', async (status) => {
  const { push, triedIn } = await createFiringWorld();
  let followed = 0;
  const location = await listen((_request, response) => response.end(String(++followed)));
  push.setAnswer({ status, headers: { location } });
  expect(await triedIn(3)).toEqual([1]);
  expect(followed).toBe(0);
});

it.each([
  { minutes: 1_400, sent: 1 },
  { minutes: 1_441, sent: 0 },
])('has $sent message for a device that subscribes $minutes minutes after firing', async ({ minutes, sent }) => {
  const { app, push, passMinutes } = await createAlertWorld();
  const late = deviceAt(app.url);
  await late.put({ threshold: '1' });
  await app.runMinutes(1);
  expect(await late.state()).toMatchObject({ subscription: null, alerts: [{ firedAt: minute(1), armed: false }] });
  passMinutes(minutes);
  await late.subscribe(push.subscribe());
  await app.runMinutes(1);
  expect(push.messages).toHaveLength(sent);
});

it.each(['device', 'alert'])('drops a waiting message when its %s is erased', async (what) => {
  const { device, id, push, subscription, triedIn } = await createFiringWorld();
  push.setAnswer(503);
  await triedIn(1);
  await device.call('DELETE', what === 'device' ? '' : `/alerts/${id}`);
  await device.subscribe(subscription);
  expect(await triedIn(3)).toEqual([]);
});

it('loses nothing when the server stops between firing and sending, even for days', async () => {
  const { app, startApp, passMinutes, push } = await createFiringWorld();
  vi.spyOn(app.store.messages, 'dueServices').mockRejectedValue(new Error('stopped'));
  await expect(app.runMinutes(1)).rejects.toThrow('stopped');
  passMinutes(3 * 1_440);
  await (await startApp()).runMinutes(2);
  expect(push.messages.map((message) => notificationOf(message).data.satchel.firedAt)).toEqual([minute(1)]);
});

it('lets a hanging service have 32 sends, and hold up neither the next check nor another service', async () => {
  const { app, device, push, otherPush } = await createAlertWorld();
  await Promise.all(Array.from({ length: 40 }, () => device.put({ threshold: '1' })));
  push.setAnswer('hang');
  const stuck = app.refresh();
  await vi.waitUntil(() => push.attempts.length >= 32, 5_000);

  const neighbour = deviceAt(app.url);
  await neighbour.subscribe(otherPush.subscribe());
  await neighbour.put({ threshold: '1' });
  await app.refresh();
  expect([push.attempts.length, otherPush.messages.length]).toEqual([32, 1]);
  await push.close();
  await stuck;
});

it('ends a send that hangs, and repeats it with the same tag', async () => {
  const { app, push, triedIn } = await createFiringWorld({ SATCHEL_REFRESH_SECONDS: '0.2' });
  push.setAnswer('hang');
  await triedIn(1);
  push.setAnswer(null);
  expect(await triedIn(2)).toEqual([1]);
  expect(push.messages[0].plaintext).toBe(push.attempts[0].plaintext);
  expect(app.logs).toEqual([expect.stringContaining('ETIMEDOUT')]);
});
