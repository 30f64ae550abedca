import { nestsDeeperThan } from '@core/backup/json-depth';
import { LIMITS } from '@core/limits';
import express, { type Request, type Response } from 'express';
import * as z from 'zod';
import { plainText } from '../log';
import { ApiError } from './errors';

const tooLarge = (limit: number): ApiError =>
  new ApiError(413, 'too-large', `A request body may have at most ${limit} bytes.`);

/** Reads a JSON body within the limits, and names the first field that does not fit `schema`. */
export async function readBody<T>(
  schema: z.core.$ZodType<T>,
  request: Request,
  response: Response,
  limit: number = LIMITS.requestBytes,
): Promise<T> {
  const bytes = await bytesOf(request, response, limit);
  if (bytes.length > limit) throw tooLarge(limit);
  const result = z.safeParse(schema, parseJson(bytes.toString()));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.join('.');
  const subject = field ? `\`${field}\`` : 'The body';
  throw new ApiError(400, 'invalid-body', `${subject} is not valid. ${plainText(issue?.message ?? '')}`);
}

async function bytesOf(request: Request & { rawBody?: Buffer }, response: Response, limit: number): Promise<Buffer> {
  // Cloud Functions has read the body before we run, with no regard for our limit.
  if (request.rawBody) return request.rawBody;
  const readRaw = express.raw({ type: () => true, limit });
  const error = await new Promise<{ status?: number } | undefined>((done) => readRaw(request, response, done));
  if (error) throw error.status === 413 ? tooLarge(limit) : error;
  return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
}

function parseJson(text: string): unknown {
  if (nestsDeeperThan(text, LIMITS.jsonDepth)) {
    throw new ApiError(400, 'invalid-json', `The body is nested more than ${LIMITS.jsonDepth} deep.`);
  }
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the body.
    throw new ApiError(400, 'invalid-json', 'The body is not JSON.');
  }
}
