import type * as z from 'zod/mini';
import { apiErrorSchema } from '@core/market/api';

/** How long anyone is kept waiting for the server. */
export const PATIENCE_MS = 5_000;

/** Our server did not answer at all. */
export class Unreachable extends Error {
  constructor(cause?: unknown) {
    super('The server could not be reached.', { cause });
  }
}

/** Our server, or a proxy in front of it, answered with something other than what was asked for. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    /** Null when the answer was not ours. */
    readonly code: string | null,
    message: string,
  ) {
    super(message);
  }
}

export interface Answer<Body> {
  readonly body: Body;
  readonly status: number;
  /** The server's clock, to the second. */
  readonly sentAt: number | null;
}

/** Gives a checked answer, or throws `Unreachable` or `Refused`. */
export async function callApi<Body>(
  path: string,
  schema: z.ZodMiniType<Body>,
  init?: RequestInit,
): Promise<Answer<Body>> {
  const { response, text } = await send(path, init);
  const json = parseJson(text);
  const answer = response.ok ? schema.safeParse(json) : null;
  const sentAt = Date.parse(response.headers.get('date') ?? '') || null;
  if (answer?.success) return { body: answer.data, status: response.status, sentAt };

  const ours = apiErrorSchema.safeParse(json).data?.error;
  // Angular's worker turns a network failure into an empty 504.
  if (!ours && response.status === 504) throw new Unreachable();
  throw new Refused(response.status, ours?.code ?? null, ours?.message ?? 'The server’s answer could not be read.');
}

async function send(path: string, init?: RequestInit): Promise<{ response: Response; text: string }> {
  try {
    const response = await fetch(`/api/v1/${path}`, { signal: AbortSignal.timeout(PATIENCE_MS), ...init });
    return { response, text: await response.text() };
  } catch (error) {
    throw new Unreachable(error);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // An empty body, or a proxy's page.
    return undefined;
  }
}
