import type { DeviceBody } from '@core/alerts/api';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { generateRequestDetails, type Urgency } from 'web-push';

export interface Push {
  subscription: DeviceBody['subscription'];
  payload: string;
  authorization: string;
  ttlSeconds: number;
  urgency: Urgency;
}

export interface Reply {
  /** Null when there was no answer. */
  status: number | null;
  retryAfter?: string;
  /** The start of the body, or why there was no answer. */
  text: string;
}

const MOST_TEXT = 1_000;

/**
 * Encrypts a message and posts it once, following no redirect. web-push's own sender is passed over because it has no
 * deadline, reads a reply of any size, and cannot speak to a service on loopback.
 */
export async function post(push: Push, timeoutMs: number): Promise<Reply> {
  const { subscription, payload, authorization, ttlSeconds, urgency } = push;
  const { method, headers, body } = generateRequestDetails(subscription, payload, { TTL: ttlSeconds, urgency });
  const url = new URL(subscription.endpoint);
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const request = send(url, { method, headers: { ...headers, Authorization: authorization } });
  const deadline = setTimeout(() => request.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' })), timeoutMs);
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      request.on('response', resolve).on('error', reject).end(body),
    );
    const retryAfter = response.headers['retry-after'];
    return { status: response.statusCode ?? null, retryAfter, text: await startOf(response) };
  } catch (error) {
    // Only the code, as the message may name the endpoint.
    return { status: null, text: (error as NodeJS.ErrnoException).code ?? 'no connection' };
  } finally {
    clearTimeout(deadline);
  }
}

async function startOf(response: IncomingMessage): Promise<string> {
  let text = '';
  try {
    for await (const chunk of response.setEncoding('utf8')) {
      text += chunk;
      if (text.length > MOST_TEXT) break;
    }
  } catch {
    // The status stands although the body broke off.
  }
  return text.slice(0, MOST_TEXT);
}
