import { startPriceSources, type PriceSources } from '../fakes/price-sources';
import { startPushService, type PushService } from '../fakes/push-service';
import { test as base } from '../support/alerts';
import { startEmulators, type Emulators } from './emulators';

export const RATE_LIMIT = 150;

interface Site extends Emulators {
  url: string;
  sources: PriceSources;
  pushService: PushService;
}

/** The usual fixtures, with Firebase in place of `satchel serve`. */
export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const [sources, pushService] = await Promise.all([startPriceSources(), startPushService()]);
      const emulators = await startEmulators({
        SATCHEL_SOURCES_URL: sources.url,
        SATCHEL_PUSH_ORIGINS: pushService.origin,
        SATCHEL_REFRESH_SECONDS: '2',
        SATCHEL_RATE_LIMIT: `${RATE_LIMIT}`,
      });
      await use({ ...emulators, url: `http://127.0.0.1:${emulators.port}`, sources, pushService });
      await Promise.all([emulators.stop(), sources.close(), pushService.close()]);
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
  sources: ({ site }, use) => use(site.sources),
  pushService: ({ site }, use) => use(site.pushService),
});
