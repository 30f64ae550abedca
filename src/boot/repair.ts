import { isWorkerManifest, prefetchedUrls } from '../workers/offline-copy';

const TIMEOUT_MS = 10_000;

/**
 * Drops the worker and its caches, so that the next load comes from the server. IndexedDB is never touched. Returns
 * false, having changed nothing, unless the server has a whole app to give: a damaged copy is better than none.
 */
export async function repair(): Promise<boolean> {
  if (!(await serverHasApp())) return false;
  try {
    await (await navigator.serviceWorker.getRegistration())?.unregister();
    const names = (await caches.keys()).filter((name) => name.startsWith('ngsw:'));
    await Promise.all(names.map((name) => caches.delete(name)));
  } catch {
    // An insecure origin has neither API, and blocked storage refuses both. Then there is no copy to drop.
  }
  return true;
}

async function serverHasApp(): Promise<boolean> {
  // `reload` also replaces a damaged file in the browser's HTTP cache, where hashed files stay for a year.
  const download = (url: string): Promise<Response> =>
    fetch(url, { headers: { 'ngsw-bypass': '' }, cache: 'reload', signal: AbortSignal.timeout(TIMEOUT_MS) });
  try {
    const manifest: unknown = await (await download('/ngsw.json')).json();
    if (!isWorkerManifest(manifest)) return false;
    for (const url of prefetchedUrls(manifest)) {
      const response = await download(url);
      if (!response.ok) return false;
      await response.arrayBuffer();
    }
    return true;
  } catch {
    // Offline, timed out, or a login page in place of JSON.
    return false;
  }
}
