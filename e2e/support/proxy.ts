import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** `login` answers 200 with a web page, as a captive portal does. A number is an error page with that status. */
export type ProxyMode = 'pass' | 'hang' | 'login' | number;

export interface Proxy {
  /** An origin of its own, so a test that uses the proxy opens this in place of the server's address. */
  url: string;
  /** Applies to the paths that match `only`, or to all. Leaving `hang` lets the waiting requests through. */
  setMode(mode: ProxyMode, only?: RegExp): void;
  /** The path of every request that `pass` did not apply to. */
  intercepted: string[];
  /** Every request to the API that was passed on, whole. */
  apiRequests: { method: string; url: string; headers: string[]; body: string }[];
  close(): Promise<void>;
}

/** Stands between the browser and the server, on loopback. */
export async function startProxy(serverPort: number): Promise<Proxy> {
  let rule: { mode: ProxyMode; only?: RegExp } = { mode: 'pass' };
  const hanging: (() => void)[] = [];
  const intercepted: string[] = [];
  const apiRequests: Proxy['apiRequests'] = [];

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const path = new URL(request.url ?? '/', 'http://proxy').pathname;
    const mode = (rule.only?.test(path) ?? true) ? rule.mode : 'pass';
    if (mode === 'pass') {
      if (path.startsWith('/api/')) note(request);
      return pass(request, response, serverPort);
    }

    intercepted.push(path);
    if (mode === 'hang') hanging.push(() => response.destroyed || answer(request, response));
    else if (mode === 'login') sendPage(response, 200, 'Sign in to continue');
    else sendPage(response, mode, `Proxy error ${mode}`);
  }

  function note(request: IncomingMessage): void {
    const noted = { method: request.method ?? '', url: request.url ?? '', headers: request.rawHeaders, body: '' };
    apiRequests.push(noted);
    request.on('data', (chunk) => (noted.body += chunk));
  }

  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://app.localhost:${(server.address() as AddressInfo).port}`,
    setMode(mode, only) {
      rule = { mode, only };
      for (const resume of hanging.splice(0)) resume();
    },
    intercepted,
    apiRequests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function pass(request: IncomingMessage, response: ServerResponse, port: number): void {
  const { url: path, method, headers } = request;
  const upstream = forward({ host: '127.0.0.1', port, path, method, headers, agent: false }, (reply) => {
    response.writeHead(reply.statusCode ?? 502, reply.headers);
    reply.on('error', () => response.destroy()).pipe(response);
  });
  upstream.on('error', () => (response.headersSent ? response.destroy() : sendPage(response, 502, 'Bad gateway')));
  request.pipe(upstream);
}

function sendPage(response: ServerResponse, status: number, title: string): void {
  response.writeHead(status, { 'content-type': 'text/html', 'cache-control': 'no-store' });
  response.end(`<!doctype html><title>${title}</title><h1>${title}</h1>`);
}
