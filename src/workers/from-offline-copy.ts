import { readOfflineCopy, type WorkerManifest } from './offline-copy';

/**
 * When an update fails part-way (the connection drops, a deploy is half finished), Angular sends new tabs to the
 * network until the worker restarts, although the last version is still whole in its cache. This serves that version.
 */
export async function fromOfflineCopy(request: Request): Promise<Response | undefined> {
  // If the Cache API itself is failing, the network is all there is.
  const copy = await readOfflineCopy().catch(() => null);
  if (!copy || copy.missing.length > 0) return undefined;

  const { pathname } = new URL(request.url);
  const isScreen = request.mode === 'navigate' && isNavigationUrl(copy.manifest, pathname);
  return copy.match(isScreen ? copy.manifest.index : pathname);
}

function isNavigationUrl({ navigationUrls }: WorkerManifest, path: string): boolean {
  const matches = navigationUrls.filter(({ regex }) => new RegExp(regex).test(path));
  return matches.length > 0 && matches.every(({ positive }) => positive);
}
