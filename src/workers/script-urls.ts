export const WORKER_URL = '/sw.js';
export const ANGULAR_WORKER_URL = '/ngsw-worker.js';

interface PolicyFactory {
  createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown;
}

/**
 * Trusted Types refuses to load a script by a plain string unless a default policy allows it. That holds in the page,
 * where Angular registers the worker, and in the worker, for `importScripts`.
 */
export function allowScriptUrl(allowed: string): void {
  const { trustedTypes } = globalThis as { trustedTypes?: PolicyFactory };
  trustedTypes?.createPolicy('default', { createScriptURL: (url) => (url === allowed ? url : null) });
}
