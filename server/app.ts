import compression from 'compression';
import express, { type Express } from 'express';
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

export interface Dependencies {
  settings: Settings;
  store: Store;
  log: Log;
  /** The built app. Left out where something else serves it. */
  appDir?: string;
  now?: () => number;
  /** Ends the calls to price sources, at shutdown. */
  signal?: AbortSignal;
}

export interface App {
  handler: Express;
  /** To be called once every `settings.refreshMs`. Calls may overlap. */
  refresh(): Promise<void>;
}

/** The whole backend. It does no I/O until it is asked, listens on no port and sets no schedule. */
export function createApp({ settings, store, log, appDir, now = Date.now, signal }: Dependencies): App {
  const sources = createSources(settings, { now, signal });
  const market = createMarket({ settings, sources, documents: store.documents, log, now, signal });
  const headers = Object.entries({ ...SECURITY_HEADERS, 'Cache-Control': PRIVATE });

  const handler = express().disable('x-powered-by').set('trust proxy', settings.trustProxy);
  handler.use((_request, response, next) => {
    for (const [name, value] of headers) response.setHeader(name, value);
    next();
  });
  if (settings.rateLimit > 0) handler.use('/api', limitRate(settings.rateLimit));
  handler.use('/api', marketRoutes(market, settings.refreshMs), noSuchRoute);
  if (appDir) handler.use(compression(), appFiles(appDir));
  handler.use(noSuchRoute, errorHandler(log));

  return { handler, refresh: () => market.top.refresh() };
}

function noSuchRoute(): never {
  throw new ApiError(404, 'not-found', 'There is no such route.');
}
