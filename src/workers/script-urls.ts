export const WORKER_URL = '/sw.js';
export const ANGULAR_WORKER_URL = '/ngsw-worker.js';
/** How Angular's build names a Web Worker. */
export const WEB_WORKER_URLS = /^\/worker-[\w-]+\.js(\?worker_file&type=module)?$/;

interface PolicyFactory {
  createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown;
}

/**
 * Trusted Types refuses to load a script by a plain string unless a default policy allows it. That holds in the page,
 * where Angular registers the worker, and in the worker, for `importScripts`.
 */
export function allowScriptUrl(allowed: string, ...patterns: RegExp[]): void {
  const { trustedTypes } = globalThis as { trustedTypes?: PolicyFactory };
  const isAllowed = (url: string): boolean =>
    url === allowed || patterns.some((pattern) => pattern.test(url.replace(location.origin, '')));
  trustedTypes?.createPolicy('default', { createScriptURL: (url) => (isAllowed(url) ? url : null) });
}
