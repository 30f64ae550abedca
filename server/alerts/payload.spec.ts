import { expect, it } from 'vitest';
import { createAlertWorld, notificationOf } from '../testing/alert-world';
import { minute } from '../testing/world';

it('sends a signed, encrypted notification that links to the coin', async () => {
  const { device, push, moveBitcoin } = await createAlertWorld();
  const { id } = (await device.put({ currency: 'EUR', threshold: '56000' })).body;
  await moveBitcoin(69_999, 70_500);
  expect(push.messages.map(({ plaintext }) => JSON.parse(plaintext))).toEqual([
    {
      notification: {
        title: 'Bitcoin is above €56,000.00',
        body: 'The price is €56,400.00.',
        tag: expect.any(String),
        icon: '/icons/icon-192.png',
        data: {
          onActionClick: { default: { operation: 'navigateLastFocusedOrOpen', url: '/coin/bitcoin' } },
          satchel: { kind: 'alert', id, firedAt: minute(2) },
        },
      },
    },
  ]);
  expect(push.messages[0].headers).toMatchObject({ ttl: '86400', urgency: 'high' });
  expect(push.messages[0].headers).not.toHaveProperty('topic');
});

it('keeps every digit of the threshold, and gives the price as many', async () => {
  const { device, push, moveBitcoin } = await createAlertWorld();
  await device.put({ threshold: '70000.0004' });
  await moveBitcoin(69_999, 70_000.00061);
  expect(JSON.parse(push.messages[0].plaintext).notification).toMatchObject({
    title: 'Bitcoin is above $70,000.0004',
    body: 'The price is $70,000.0006.',
  });
});

it.each([
  { origin: 'https://coins.example.com', contact: 'https://coins.example.com' },
  { origin: 'https://localhost:8443', contact: 'mailto:satchel@example.org' },
])('adds the declarative form for an app at $origin, with numbers in its locale', async ({ origin, contact }) => {
  const { device, push, subscription, moveBitcoin } = await createAlertWorld();
  await device.call('PUT', '', { subscription, locale: 'de-DE' }, { origin });
  await device.put();
  await moveBitcoin(70_000);
  const [{ plaintext, headers }] = push.messages;
  expect(JSON.parse(plaintext)).toMatchObject({
    web_push: 8030,
    mutable: true,
    notification: { title: 'Bitcoin is above 70.000,00\u00a0$', navigate: `${origin}/coin/bitcoin` },
  });
  const claims = Buffer.from(String(headers.authorization).split('.')[1], 'base64url').toString();
  expect(JSON.parse(claims).sub).toBe(contact);
});

it('keeps a hostile coin name short and plain', async () => {
  const { app, device, push, sources } = await createAlertWorld();
  sources.addCoin({ id: 'loud', symbol: 'L', name: `Lo\u202eud\n${'😀'.repeat(90)}`, rank: null, usd: 2, change: 0 });
  await device.put({ coin: 'loud', threshold: '1' });
  // Outside the top 250, a price counts from its second reading.
  await app.runMinutes(2);
  expect(notificationOf(push.messages[0]).title).toMatch(/^Lo ?ud 😀{1,55} is above \$1\.00$/u);
});
