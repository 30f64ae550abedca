import { LIMITS } from '@core/limits';
import { appendSchema, endingSchema, MAX_BATCH_BYTES, tagSchema, trimSchema } from '@core/sync/api';
import { Router, type Request } from 'express';
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { bearerOf } from '../http/bearer';
import { ApiError, parseQuery } from '../http/errors';
import { readBody } from '../http/json-body';
import { refusal } from './refusals';
import type { VaultKeeper } from './vault-keeper';

const AFTER = '`after` must be a whole number.';
const pullQuery = z.object({
  after: z
    .string(AFTER)
    .regex(/^\d{1,15}$/, AFTER)
    .transform(Number)
    .default(0),
});
const eraseQuery = z.object({
  reason: z.enum(endingSchema.options, '`reason` must be erased or moved.').default('erased'),
});

/** There is no `keeper` where the store has no vaults. */
export function vaultRoutes(keeper: VaultKeeper | undefined): Router {
  function whileOn(): VaultKeeper {
    if (keeper?.isOn) return keeper;
    throw refusal('sync-off');
  }

  return Router()
    .put('/v1/vault/:id', async (request, response) => {
      const key = keyOf(request);
      response.json(await whileOn().open(key, request.ip ?? ''));
    })
    .get('/v1/vault/:id/batches', async (request, response) => {
      const key = keyOf(request);
      response.json(await whileOn().pull(key, parseQuery(pullQuery, request.query).after));
    })
    .post('/v1/vault/:id/batches', async (request, response) => {
      const key = keyOf(request);
      const { batch, ...end } = await readBody(appendSchema, request, response, LIMITS.batchRequestBytes);
      await whileOn().append(key, end, decodeBatch(batch));
      response.status(204).end();
    })
    .post('/v1/vault/:id/trim', async (request, response) => {
      const key = keyOf(request);
      const { first, ...end } = await readBody(trimSchema, request, response);
      if (first > end.head) throw new ApiError(400, 'invalid-body', '`first` may be at most `head`.');
      await whileOn().trim(key, end, first);
      response.status(204).end();
    })
    .delete('/v1/vault/:id', async (request, response) => {
      const key = keyOf(request);
      // Turning sync off must not keep anyone from taking their data back.
      if (!keeper) throw refusal('sync-off');
      await keeper.erase(key, parseQuery(eraseQuery, request.query).reason, request.ip ?? '');
      response.status(204).end();
    });
}

/** Of id and token together, so that a wrong token finds nothing, and nobody can take an id that is not theirs. */
function keyOf(request: Request): string {
  const token = bearerOf(request);
  const id = tagSchema.safeParse(request.params['id']).data;
  if (!id) throw new ApiError(400, 'invalid-id', "A vault's id must be 16 bytes in base64url.");
  return createHash('sha256').update(`${id}.${token}`).digest('base64url');
}

function decodeBatch(text: string): Buffer {
  const batch = Buffer.from(text, 'base64url');
  // Node drops stray bits, and a batch must come back exactly as it was sent.
  if (batch.toString('base64url') !== text) throw new ApiError(400, 'invalid-body', '`batch` is not base64url.');
  if (batch.length > MAX_BATCH_BYTES) {
    throw new ApiError(413, 'too-large', `A batch may have at most ${MAX_BATCH_BYTES} bytes.`);
  }
  return batch;
}
