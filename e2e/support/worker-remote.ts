import type { CDPSession, Page } from '@playwright/test';

/** Hands events to the real service worker, as the browser would. It acts from a blank tab, so the app can be closed. */
export class WorkerRemote {
  private constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly target: { origin: string; registrationId: string },
  ) {}

  static async for(app: Page): Promise<WorkerRemote> {
    const { origin } = new URL(app.url());
    const page = await app.context().newPage();
    const session = await app.context().newCDPSession(page);
    const registrationId = new Promise<string>((resolve) =>
      session.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
        const ours = registrations.find(({ scopeURL }) => scopeURL === `${origin}/`);
        if (ours) resolve(ours.registrationId);
      }),
    );
    await session.send('ServiceWorker.enable');
    await app.bringToFront();
    return new WorkerRemote(page, session, { origin, registrationId: await registrationId });
  }

  async push(data: string): Promise<void> {
    await this.session.send('ServiceWorker.deliverPushMessage', { ...this.target, data });
  }

  async sync(tag: string): Promise<void> {
    await this.session.send('ServiceWorker.dispatchSyncEvent', { ...this.target, tag, lastChance: false });
  }

  /** Read from a file of the same origin that is not the app. */
  async notifications(): Promise<{ title: string; body: string; url: string }[]> {
    if (this.page.url() === 'about:blank') await this.page.goto(`${this.target.origin}/icons/icon.svg`);
    return this.page.evaluate(async () => {
      const shown = await (await navigator.serviceWorker.ready).getNotifications();
      return shown.map(({ title, body, data }) => ({ title, body, url: data?.onActionClick?.default?.url }));
    });
  }
}
