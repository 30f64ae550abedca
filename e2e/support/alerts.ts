import { expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { startPushService, type PushService } from '../fakes/push-service';
import { expectReadyOffline, test as base } from './fixtures';
import { pickCoin, save } from './holdings';

/** Chromium's own push service is outside us, so subscribing is the one call that is replaced. */
export async function subscribeAt(context: BrowserContext, pushService: PushService): Promise<void> {
  await context.exposeFunction('newSubscription', () => pushService.subscribe());
  await context.addInitScript(() => {
    if (!('PushManager' in window)) return;
    PushManager.prototype.getSubscription = async () => {
      const { json, key } = JSON.parse(localStorage.getItem('subscription') ?? '{}');
      const unsubscribe = async () => localStorage.removeItem('subscription');
      return json
        ? ({
            ...json,
            options: { applicationServerKey: new Uint8Array(key).buffer },
            toJSON: () => json,
            unsubscribe,
          } as never)
        : null;
    };
    PushManager.prototype.subscribe = async function (options) {
      if (Notification.permission !== 'granted') throw new DOMException('Denied', 'NotAllowedError');
      const key = [...(options?.applicationServerKey as Uint8Array)];
      const json = await Reflect.get(window, 'newSubscription')();
      if (!localStorage.getItem('subscription')) localStorage.setItem('subscription', JSON.stringify({ json, key }));
      return this.getSubscription() as never;
    };
  });
}

/** `app` is a tab in a browser with a profile, since Chromium has no notifications in Playwright's private contexts. */
export const test = base.extend<{ pushService: PushService; app: Page }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  pushService: async ({}, use) => {
    const pushService = await startPushService();
    await use(pushService);
    await pushService.close();
  },

  serverSettings: ({ pushService }, use) =>
    use({ SATCHEL_PUSH_ORIGINS: pushService.origin, SATCHEL_REFRESH_SECONDS: '1' }),

  app: async ({ device, pushService }, use) => {
    const page = await device.open();
    await page.context().grantPermissions(['notifications', 'background-sync']);
    await subscribeAt(page.context(), pushService);
    await page.goto('/');
    await expectReadyOffline(page);
    await use(page);
  },
});

export function alertRows(page: Page): Locator {
  return page.getByRole('list', { name: 'Alerts' }).getByRole('listitem');
}

export async function fillAlert(page: Page, coin: string, when: string, threshold: string): Promise<void> {
  await page.getByRole('link', { name: 'Alerts' }).click();
  await page.getByRole('button', { name: 'New alert' }).click();
  await pickCoin(page, coin);
  await page.getByLabel('Tell me when it').selectOption(when);
  await page.getByRole('textbox', { name: /Price|Percent/ }).fill(threshold);
}

export async function addAlert(page: Page, coin: string, when: string, threshold: string): Promise<void> {
  await fillAlert(page, coin, when, threshold);
  await save(page);
  await expect(page).toHaveURL(/\/alerts$/);
}

/** The token that the app shows the server, taken from its next request. */
export function nextToken(page: Page): Promise<string> {
  return page.waitForRequest(/\/api\/v1\/device/).then((request) => request.headers()['authorization'] ?? '');
}

export async function onServer(serverUrl: string, authorization: string) {
  return (await fetch(`${serverUrl}/api/v1/device/alerts`, { headers: { authorization } })).json();
}
