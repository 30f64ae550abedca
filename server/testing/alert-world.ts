import { randomBytes, randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { startPushService, type PushMessage } from '../../e2e/fakes/push-service';
import type { Dependencies } from '../app';
import type { Environment } from '../settings';
import { createWorld } from './world';

/** In the fake sources Bitcoin starts at 64,039 dollars, and a dollar is 0.8 euros. */
export const RULE = { coin: 'bitcoin', currency: 'USD', kind: 'above', threshold: '70000', repeat: false };

export const notificationOf = ({ plaintext }: PushMessage) => JSON.parse(plaintext).notification;

export async function startPush() {
  const push = await startPushService();
  onTestFinished(push.close);
  return push;
}

/** Calls the device routes as a browser would. */
export function deviceAt(url: string, token = randomBytes(32).toString('base64url')) {
  async function call(method: string, path: string, body?: unknown, headers?: Record<string, string>) {
    const response = await fetch(`${url}/api/v1/device${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  return {
    token,
    call,
    subscribe: (subscription: unknown) => call('PUT', '', { subscription }),
    put: (changes: object = {}, id: string = randomUUID()) => call('PUT', `/alerts/${id}`, { ...RULE, ...changes }),
    state: async () => (await call('GET', '/alerts')).body,
  };
}

/** A warm app, two push services that it allows, and a device that is subscribed at the first. */
export async function createAlertWorld(env: Environment = {}) {
  const world = await createWorld();
  const [push, otherPush] = [await startPush(), await startPush()];
  const startApp = (more: Environment = {}, dependencies?: Partial<Dependencies>) =>
    world.startApp(
      { SATCHEL_PUSH_ORIGINS: `${push.origin},${otherPush.origin}`, SATCHEL_RATE_LIMIT: '0', ...env, ...more },
      dependencies,
    );
  const app = await startApp();
  await app.refresh();
  const device = deviceAt(app.url);
  const subscription = push.subscribe((await app.api('push/key')).publicKey);
  await device.subscribe(subscription);
  return {
    ...world,
    startApp,
    app,
    push,
    otherPush,
    device,
    subscription,
    titles: () => push.messages.map((message) => notificationOf(message).title),
    /** Takes Bitcoin through these prices, one a minute. */
    async moveBitcoin(...prices: number[]) {
      for (const price of prices) {
        world.sources.setPrice('bitcoin', price);
        await app.runMinutes(1);
      }
    },
  };
}
