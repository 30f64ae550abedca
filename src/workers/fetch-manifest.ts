import { guardDownloadOf } from './guard-download';
import { isWorkerManifest, readOfflineCopy, type WorkerManifest } from './offline-copy';

/** Angular sets no timeout, and runs its background work in turn, so a hanging check would hold up all the rest. */
const TIMEOUT_MS = 10_000;

/**
 * Answers 504, which Angular reads as "offline", unless the server sent a real manifest. Left alone, Angular takes a
 * 500, a 502 or a login page as a reason to stop using its cache, and a 404 as an order to delete it. Proxies give all
 * of these while the server behind them is down.
 */
export async function fetchWorkerManifest(request: Request, network: typeof fetch): Promise<Response> {
  try {
    const response = await network(request, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
    const served: unknown = response.ok && (await response.json());
    if (isWorkerManifest(served)) {
      const json = JSON.stringify(await asSuccessor(served));
      await guardDownloadOf(json);
      return new Response(json);
    }
  } catch {
    // Unreachable, redirected to a login page, or not JSON: all the same to us.
  }
  return new Response(null, { status: 504, statusText: 'Gateway Timeout' });
}

/**
 * Angular ignores a manifest that it has seen before, so a rollback would not arrive while it still holds the older
 * version. Noting which version a manifest follows makes each change of version a new one.
 */
async function asSuccessor(served: WorkerManifest): Promise<WorkerManifest> {
  const installed = await readOfflineCopy().catch(() => null);
  if (!installed) return served;
  const { follows: _follows, ...asServed } = installed.manifest;
  return JSON.stringify(asServed) === JSON.stringify(served)
    ? installed.manifest
    : { ...served, follows: installed.hash };
}
