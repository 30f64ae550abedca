export const WORKER_URL = '/sw.js';

interface PolicyFactory {
  createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown;
}

/** Angular registers the worker by a plain string, which Trusted Types refuses unless a default policy allows it. */
export function allowWorkerUrl(): void {
  const { trustedTypes } = window as { trustedTypes?: PolicyFactory };
  trustedTypes?.createPolicy('default', { createScriptURL: (url) => (url === WORKER_URL ? url : null) });
}
