// Angular's worker does the caching. Ours stands between it and the network, and corrects what it would misread.
import { listenInBackground } from './background-events';
import { fetchWorkerManifest } from './fetch-manifest';
import { fetchSearch } from './fetch-search';
import { fromOfflineCopy } from './from-offline-copy';
import { refuseToDeleteGuarded } from './guard-download';
import { ANGULAR_WORKER_URL, allowScriptUrl } from './script-urls';

declare const self: ServiceWorkerGlobalScope;

const network = self.fetch.bind(self);

/** Tells a page's request, which Angular is passing on, from a download of Angular's own. */
const pageRequests = new WeakSet<Request>();
self.addEventListener('fetch', (event) => pageRequests.add(event.request));

self.fetch = async (input, init) => {
  if (!(input instanceof Request) || init) return network(input, init);
  const { origin, pathname } = new URL(input.url);
  if (origin !== self.location.origin || input.method !== 'GET') return network(input);

  if (!pageRequests.has(input)) return pathname === '/ngsw.json' ? fetchWorkerManifest(input, network) : network(input);
  if (pathname === '/api/v1/coins') return fetchSearch(input, network);
  if (pathname.startsWith('/api/')) return network(input);
  return (await fromOfflineCopy(input)) ?? network(input);
};

refuseToDeleteGuarded(caches);
listenInBackground();

allowScriptUrl(ANGULAR_WORKER_URL);
importScripts(ANGULAR_WORKER_URL);
