import type { Page } from '@playwright/test';

/** Ends the worker's process, as a browser does after 30 idle seconds, so that the next request meets a cold one. */
export async function stopWorker(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await devtools.detach();
}

/** What the app sees when someone switches back to it. A headless tab is never hidden. */
export async function returnToApp(page: Page): Promise<void> {
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}
