import type { ApiErrorBody } from '@core/market/api';
import type { ErrorRequestHandler } from 'express';
import { STATUS_CODES } from 'node:http';
import * as z from 'zod';
import type { Log } from '../log';
import { PRIVATE } from './caching';

/** A failure that the caller is told about as it stands. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function parseQuery<T>(schema: z.ZodType<T>, query: unknown): T {
  const result = schema.safeParse(query);
  if (result.success) return result.data;
  throw new ApiError(400, 'invalid-query', result.error.issues[0]?.message ?? 'The query is not valid.');
}

export function errorHandler(log: Log): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const { status, code, message } = toApiError(error);
    // The route's pattern, not the address, which may name a coin.
    if (status === 500) log(`${request.method} ${request.route?.path ?? 'request'} failed: ${(error as Error).stack}`);
    if (response.headersSent) {
      response.destroy();
      return;
    }
    // These may have been set for a file that then could not be sent.
    for (const header of ['Content-Encoding', 'Content-Type', 'ETag', 'Last-Modified']) response.removeHeader(header);
    const body: ApiErrorBody = { error: { code, message } };
    response.status(status).set('Cache-Control', PRIVATE).json(body);
  };
}

function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof URIError) return new ApiError(400, 'bad-request', 'The address has a broken % escape.');
  // Express and its file server mark the caller's mistakes with a status.
  const status = z.object({ status: z.int().min(400).max(499) }).safeParse(error).data?.status;
  if (status) return new ApiError(status, 'bad-request', `${STATUS_CODES[status]}.`);
  return new ApiError(500, 'internal', 'The server failed. Its log says why.');
}
