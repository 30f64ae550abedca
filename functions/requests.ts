// Makes a request that came through Hosting and Cloud Functions look as it would to `satchel serve`.
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';

/**
 * The platform parses a body by its type before our code runs, and answers malformed JSON with a web page. Node shows us
 * each request before that. Labelled as plain bytes, the body reaches `readBody`, with its limits and its errors.
 */
export function keepBodiesUnparsed(): void {
  subscribe('http.server.request.start', (message) => {
    const { url, headers } = (message as { request: IncomingMessage }).request;
    if (url?.startsWith('/api/') && headers['content-type']) headers['content-type'] = 'application/octet-stream';
  });
}

/**
 * Behind Hosting the last hop is the CDN, which names the visitor in a header of its own. A caller of the function's own
 * address can forge that, so the limit per address is only a courtesy: the cap on instances is what holds.
 */
export function nameClientAddress({ headers }: IncomingMessage): void {
  if (headers['fastly-client-ip']) headers['x-forwarded-for'] = headers['fastly-client-ip'];
}
