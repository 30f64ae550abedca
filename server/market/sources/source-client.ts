import { nestsDeeperThan } from '@core/backup/json-depth';
import { LIMITS } from '@core/limits';
import * as z from 'zod';
import { messageOf, plainText } from '../../log';
import { VERSION } from '../../version';

/** Why a source gave nothing usable. The message never holds the address asked for, which may name a coin. */
export class SourceError extends Error {
  /** Set when the source wants to be left alone: for how long, or 0 when it did not say. */
  readonly waitMs?: number;
  /** Set when the source answered with an error status. */
  readonly status?: number;

  constructor(message: string, waitMs?: number, status?: number) {
    super(plainText(message));
    this.waitMs = waitMs;
    this.status = status;
  }
}

export interface SourceClient {
  get<T>(path: string, schema: z.ZodType<T>, timeoutMs?: number): Promise<T>;
  now(): number;
}

interface Options {
  baseUrl: string;
  headers?: Record<string, string>;
  now: () => number;
  /** Ends every call, at shutdown. */
  signal?: AbortSignal;
}

const LONGEST_WAIT_MS = 86_400_000;
/** Five times the list of all coins. Checking the millions that fit in a reply would stall the server. */
const MOST_VALUES = 300_000;

/** Fetches JSON from one source within the limits of time and size, and checks its shape. */
export function sourceClient({ baseUrl, headers, now, signal }: Options): SourceClient {
  async function download(path: string, timeoutMs: number): Promise<{ response: Response; text: string }> {
    // Not AbortSignal.any, which on Node 20 leaks through a long-lived signal and can lose a timeout.
    const call = new AbortController();
    const abort = (): void => call.abort();
    const timer = setTimeout(abort, timeoutMs);
    signal?.addEventListener('abort', abort);
    try {
      signal?.throwIfAborted();
      const response = await fetch(baseUrl + path, {
        headers: { accept: 'application/json', 'user-agent': `Satchel/${VERSION}`, ...headers },
        // A redirect would carry the key to another host.
        redirect: 'manual',
        signal: call.signal,
      });
      // The status and `Retry-After` of a refusal count even when its body cannot be read.
      return { response, text: await (response.ok ? readText(response) : readText(response).catch(() => '')) };
    } catch (error) {
      if (error instanceof SourceError) throw error;
      if (call.signal.aborted) throw new SourceError(`no answer within ${timeoutMs / 1000} s`);
      const cause = (error as { cause?: { code?: string } }).cause;
      throw new SourceError(`no connection (${cause?.code ?? messageOf(cause ?? error)})`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  return {
    now,
    async get(path, schema, timeoutMs = LIMITS.sourceReplyMs) {
      const { response, text } = await download(path, timeoutMs);
      const excess = excessOf(text);
      const body = excess ? undefined : parseJson(text);
      if (!response.ok) {
        const reason = errorBody.safeParse(body).data;
        const waitMs = retryAfterMs(response.headers.get('retry-after'), now());
        throw new SourceError(
          `HTTP ${response.status}${reason ? `: ${reason}` : ''}`,
          waitMs ?? (response.status === 429 ? 0 : undefined),
          response.status,
        );
      }
      if (body === undefined) throw new SourceError(`the answer ${excess ?? 'is not JSON'}`);
      const result = schema.safeParse(body);
      if (!result.success) throw new SourceError('the answer has an unexpected shape');
      return result.data;
    },
  };
}

/** Counts after decompression, so a small reply cannot unpack into a huge one. */
async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LIMITS.sourceReplyBytes) throw new SourceError(`the answer is over ${LIMITS.sourceReplyBytes / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function excessOf(text: string): string | undefined {
  if (text.split(',', MOST_VALUES + 1).length > MOST_VALUES)
    return `has over ${MOST_VALUES.toLocaleString('en')} values`;
  return nestsDeeperThan(text, LIMITS.jsonDepth) ? `is nested more than ${LIMITS.jsonDepth} deep` : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Block pages and some errors are HTML or plain text.
    return undefined;
  }
}

const status = z
  .object({ status: z.object({ error_message: z.string() }) })
  .transform((body) => body.status.error_message);

/** The places where sources put the reason for an error. */
const errorBody = z.union([
  status,
  z.object({ error: z.union([z.string(), status]) }).transform((body) => body.error),
  z.object({ message: z.string() }).transform((body) => body.message),
]);

/** The header holds seconds or a date. */
function retryAfterMs(header: string | null, now: number): number | undefined {
  if (!header) return undefined;
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return ms > 0 ? Math.min(ms, LONGEST_WAIT_MS) : undefined;
}
