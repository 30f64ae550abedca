import { expect, it, vi } from 'vitest';
import { createAlertWorld, notificationOf } from '../testing/alert-world';

// In 2030 Berlin's clocks go forward on 31 March and back on 27 October, both at 01:00 UTC.
it.each([
  { story: 'into summer time', time: '08:00', at: ['03-30T07:00', '03-31T06:00', '04-01T06:00'] },
  { story: 'at a time that is skipped', time: '02:30', at: ['03-30T01:30', '03-31T01:30', '04-01T00:30'] },
  { story: 'at a time that comes twice', time: '02:30', at: ['10-26T00:30', '10-27T00:30', '10-28T01:30'] },
  { story: 'far from UTC', time: '00:00', timeZone: 'Asia/Kathmandu', at: ['02-01T18:15', '02-02T18:15'] },
])('comes once a day $story', async ({ time, timeZone = 'Europe/Berlin', at }) => {
  const { app, device, push } = await createAlertWorld();
  const instants = at.map((text) => Date.parse(`2030-${text}Z`));
  vi.setSystemTime(instants[0] - 3_600_000);
  await device.call('PUT', '/summary', { time, timeZone });
  for (const [day, instant] of instants.entries()) {
    const counts = [];
    for (const minutes of [-1, 0, 60]) {
      vi.setSystemTime(instant + minutes * 60_000);
      await app.refresh();
      counts.push(push.messages.length);
    }
    expect(counts).toEqual([day, day + 1, day + 1]);
  }
});

it('carries no figures, and comes once although the time is moved later and checks race', async () => {
  const { app, device, push, startApp, passMinutes, subscription } = await createAlertWorld();
  await device.call('PUT', '', { subscription }, { origin: 'https://coins.example.com' });
  await device.call('PUT', '/summary', { time: '12:01', timeZone: 'UTC' });
  passMinutes(1);
  await device.call('PUT', '/summary', { time: '12:01', timeZone: 'UTC' });
  await Promise.all([app, await startApp()].map((racer) => racer.refresh()));
  await device.call('PUT', '/summary', { time: '12:02', timeZone: 'UTC' });
  await app.runMinutes(2);
  expect(push.messages).toHaveLength(1);
  expect(push.messages[0].plaintext).not.toContain('web_push');
  expect(notificationOf(push.messages[0])).toMatchObject({
    title: 'Your daily summary',
    body: 'Open Satchel to see your portfolio.',
    data: { onActionClick: { default: { url: '/' } }, satchel: { kind: 'summary' } },
  });
});

it.each([
  { story: 'only the latest after days down', minutes: 3 * 1_440 + 120, sent: 1 },
  { story: 'none that is over six hours late', minutes: 60 + 361, sent: 0 },
])('sends $story', async ({ minutes, sent }) => {
  const { app, device, push, passMinutes } = await createAlertWorld();
  await device.call('PUT', '/summary', { time: '13:00', timeZone: 'UTC' });
  passMinutes(minutes);
  await app.runMinutes(2);
  expect(push.messages).toHaveLength(sent);
});

it('stops when it is removed', async () => {
  const { app, device, push } = await createAlertWorld();
  const summary = { time: '12:01', timeZone: 'UTC' };
  await device.call('PUT', '/summary', summary);
  expect((await device.state()).summary).toEqual(summary);
  await device.call('DELETE', '/summary');
  await app.runMinutes(1);
  expect([(await device.state()).summary, push.messages]).toEqual([null, []]);
});
