import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { decrypt, verifyVapid, type Receiver } from './push-crypto';

/** A status, no answer, or an exact reply. */
export type PushAnswer = number | 'hang' | { status: number; headers?: Record<string, string>; body?: unknown };

export interface FakeSubscription {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

export interface PushMessage {
  endpoint: string;
  plaintext: string;
  headers: IncomingHttpHeaders;
}

export interface PushService {
  /** The value for `SATCHEL_PUSH_ORIGINS`. */
  origin: string;
  /** Given a VAPID public key, the subscription takes messages signed with that key only, as a real one does. */
  subscribe(serverKey?: string): FakeSubscription;
  /** Those that were answered with a 2xx. */
  messages: PushMessage[];
  /** All that were properly signed and encrypted, whatever the answer. */
  attempts: PushMessage[];
  /** For one endpoint or for all. Null goes back to accepting. */
  setAnswer(answer: PushAnswer | null, endpoint?: string): void;
  close(): Promise<void>;
}

/** Stands in for a browser's push service and for the browser behind it, on loopback. */
export async function startPushService(): Promise<PushService> {
  const receivers = new Map<string, Receiver & { serverKey?: string }>();
  const answers = new Map<string | undefined, PushAnswer | null>();
  const messages: PushMessage[] = [];
  const attempts: PushMessage[] = [];

  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const answer = receive(origin + request.url, request.headers, body);
    if (answer === 'hang') return;
    const reply = typeof answer === 'number' ? { status: answer } : answer;
    response.writeHead(reply.status, reply.headers);
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function receive(endpoint: string, headers: IncomingHttpHeaders, body: Buffer): PushAnswer {
    const receiver = receivers.get(endpoint);
    if (!receiver) return 404;
    const signer = verifyVapid(headers.authorization, origin);
    if (!signer) return { status: 403, body: { reason: 'BadJwtToken' } };
    if (signer !== (receiver.serverKey ?? signer)) return { status: 400, body: { reason: 'VapidPkHashMismatch' } };
    if (!/^[1-9]\d*$/.test(String(headers['ttl']))) return { status: 400, body: { reason: 'BadTtl' } };
    if (body.length > 4096) return 413;
    const plaintext = headers['content-encoding'] === 'aes128gcm' ? decrypt(body, receiver) : null;
    if (plaintext === null) return { status: 400, body: { reason: 'BadEncryption' } };

    const answer = answers.get(endpoint) ?? answers.get(undefined) ?? 201;
    const status = typeof answer === 'object' ? answer.status : answer;
    attempts.push({ endpoint, plaintext, headers });
    if (status !== 'hang' && status < 300) messages.push({ endpoint, plaintext, headers });
    return answer;
  }

  return {
    origin,
    subscribe(serverKey) {
      const endpoint = `${origin}/push/${randomBytes(16).toString('hex')}`;
      const receiver = { curve: createECDH('prime256v1'), auth: randomBytes(16), serverKey };
      receivers.set(endpoint, receiver);
      const p256dh = receiver.curve.generateKeys('base64url');
      return { endpoint, keys: { p256dh, auth: receiver.auth.toString('base64url') } };
    },
    messages,
    attempts,
    setAnswer: (answer, endpoint) => void answers.set(endpoint, answer),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
