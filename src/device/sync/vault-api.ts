import * as z from 'zod/mini';
import {
  pageSchema,
  vaultSchema,
  type Ending,
  type LogEnd,
  type Page,
  type Vault,
  type VaultErrorCode,
} from '@core/sync/api';
import { Refused, callApi } from '../api';
import type { Keys } from './keys';

/** Long enough for a full page on a slow connection. No screen waits for it. */
const TRANSFER_MS = 60_000;
/** For calls that carry little, some of which the user does wait for. */
const QUESTION_MS = 15_000;
const nothing = z.undefined();

export function isRefusal(error: unknown, ...codes: VaultErrorCode[]): error is Refused {
  return error instanceof Refused && codes.some((code) => code === error.code);
}

/** The server's side of one vault. Calls throw `Unreachable` or `Refused`. */
export class VaultApi {
  constructor(readonly keys: Keys) {}

  create(): Promise<Vault> {
    return this.call('PUT', '', vaultSchema, QUESTION_MS);
  }

  /** Reads no batch. */
  describe(): Promise<Vault> {
    return this.call('GET', `/batches?after=${2 ** 29}`, pageSchema, QUESTION_MS);
  }

  pageAfter(number: number): Promise<Page> {
    return this.call('GET', `/batches?after=${number}`, pageSchema, TRANSFER_MS);
  }

  append({ epoch, head, digest }: LogEnd, batch: string): Promise<void> {
    return this.call('POST', '/batches', nothing, TRANSFER_MS, { epoch, head, digest, batch });
  }

  trim({ epoch, head, digest }: LogEnd, first: number): Promise<void> {
    return this.call('POST', '/trim', nothing, TRANSFER_MS, { epoch, head, digest, first });
  }

  end(reason: Ending): Promise<void> {
    return this.call('DELETE', `?reason=${reason}`, nothing, QUESTION_MS);
  }

  private async call<Body>(
    method: string,
    path: string,
    schema: z.ZodMiniType<Body>,
    patienceMs: number,
    body?: object,
  ): Promise<Body> {
    const answer = await callApi(`vault/${this.keys.vaultId}${path}`, schema, {
      method,
      headers: {
        Authorization: `Bearer ${this.keys.token}`,
        'ngsw-bypass': 'true',
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(patienceMs),
    });
    // A proxy's sign-in page also comes with 200, and must not pass for the server's word that it has a batch.
    if (answer.body === undefined && answer.status !== 204) {
      throw new Refused(answer.status, null, 'The server’s answer could not be read.');
    }
    return answer.body;
  }
}
