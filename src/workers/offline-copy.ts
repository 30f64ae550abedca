// Angular's worker has no API that says what it has cached, so this file, and no other, reads its caches directly.
// Pages and the worker both use it. The offline tests fail if a new Angular changes the layout.

/** The parts of `ngsw.json` that we read. */
export interface WorkerManifest {
  index: string;
  appData?: { id: string };
  assetGroups: { name: string; installMode: string; urls: string[] }[];
  navigationUrls: { positive: boolean; regex: string }[];
  /** Our own addition: the hash of the version that was installed before. */
  follows?: string;
}

/** The newest version that the worker has installed, which is the one a new tab gets. */
export interface OfflineCopy {
  hash: string;
  manifest: WorkerManifest;
  /** Files that should be in the cache and are not. */
  missing: string[];
  match(path: string): Promise<Response | undefined>;
}

const PREFIX = 'ngsw:/';
/** The one asset group in ngsw-config.json. */
const GROUP = 'app';

export function isWorkerManifest(value: unknown): value is WorkerManifest {
  return typeof value === 'object' && value !== null && 'configVersion' in value && 'assetGroups' in value;
}

export function prefetchedUrls(manifest: WorkerManifest): string[] {
  return manifest.assetGroups.find((group) => group.name === GROUP)?.urls ?? [];
}

export async function readOfflineCopy(): Promise<OfflineCopy | null> {
  const hash = (await readControl<{ latest: string }>('latest'))?.latest;
  const manifest = hash && (await readControl<Record<string, WorkerManifest>>('manifests'))?.[hash];
  if (!manifest) return null;

  const cacheName = `${PREFIX}:${hash}:assets:${GROUP}:cache`;
  // Opening a cache would create it.
  const requests = (await caches.has(cacheName)) ? await (await caches.open(cacheName)).keys() : [];
  const cached = new Set(requests.map((request) => new URL(request.url).pathname));
  return {
    hash,
    manifest,
    missing: prefetchedUrls(manifest).filter((url) => !cached.has(url)),
    match: (path) => caches.match(path, { cacheName, ignoreVary: true }),
  };
}

async function readControl<Value>(key: string): Promise<Value | undefined> {
  const response = await caches.match(`/${key}`, { cacheName: `${PREFIX}:db:control` });
  return (await response?.json()) as Value | undefined;
}
