import compression from 'compression';
import express, { type Express } from 'express';
import { createAlerts } from './alerts/alerts';
import { alertRoutes } from './alerts/routes';
import { createHistory } from './history/history';
import { historyRoutes } from './history/routes';
import { appFiles } from './http/app-files';
import { PRIVATE } from './http/caching';
import { ApiError, errorHandler } from './http/errors';
import { limitRate } from './http/rate-limit';
import { SECURITY_HEADERS } from './http/security-headers';
import type { Log } from './log';
import { createMarket } from './market/market';
import { marketRoutes } from './market/routes';
import { createSources } from './market/sources/sources';
import type { Settings } from './settings';
import type { Store } from './store/store';
import { vaultRoutes } from './sync/routes';
import { VaultKeeper } from './sync/vault-keeper';

export interface Dependencies {
  settings: Settings;
  store: Store;
  log: Log;
  /** The built app. Left out where something else serves it. */
  appDir?: string;
  now?: () => number;
  /** Ends the calls to price sources and the sending of messages, at shutdown. */
  signal?: AbortSignal;
}

export interface App {
  handler: Express;
  /** Refreshes prices, checks alerts and sends what is due. To be called every `settings.refreshMs`. Calls may overlap. */
  refresh(): Promise<void>;
  /**
   * Waits for the look-ups that `refresh` left running, and fetches the list of coins, for which no request waits long.
   * For a home that stops the processor between calls.
   */
  catchUp(): Promise<void>;
  /** Erases devices that are long dead, and vaults that are long idle. To be called at least once a day. */
  cleanUp(): Promise<void>;
}

/** The whole backend. It does no I/O until it is asked, listens on no port and sets no schedule. */
export function createApp({ settings, store, log, appDir, now = Date.now, signal }: Dependencies): App {
  const sources = createSources(settings, { now, signal });
  const context = { settings, sources, documents: store.documents, log, now, signal };
  const market = createMarket(context);
  const history = createHistory(context, market);
  const alerts = createAlerts({ settings, store, log, now, signal }, market);
  const vaults = store.vaults && new VaultKeeper(store.vaults, settings, now);
  const headers = Object.entries({ ...SECURITY_HEADERS, 'Cache-Control': PRIVATE });

  const handler = express().disable('x-powered-by').set('trust proxy', settings.trustProxy);
  handler.use((_request, response, next) => {
    for (const [name, value] of headers) response.setHeader(name, value);
    next();
  });
  if (settings.rateLimit > 0) handler.use('/api', limitRate(settings.rateLimit));
  handler.use('/api', marketRoutes(market, settings.refreshMs), alertRoutes(alerts));
  handler.use('/api', historyRoutes(history, settings.refreshMs), vaultRoutes(vaults));
  handler.get('/api/v1/health', async (_request, response) => {
    response.json({ ...(await market.health()), alerts: await alerts.health() });
  });
  handler.use('/api', noSuchRoute);
  if (appDir) handler.use(compression(), appFiles(appDir));
  handler.use(noSuchRoute, errorHandler(log));

  return {
    handler,
    async refresh() {
      await market.top.refresh();
      await alerts.checkAndSend();
    },
    catchUp: market.catchUp,
    async cleanUp() {
      await alerts.cleanUp().finally(() => vaults?.dropIdle(signal));
    },
  };
}

function noSuchRoute(): never {
  throw new ApiError(404, 'not-found', 'There is no such route.');
}
