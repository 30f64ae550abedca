import type { Request } from 'express';
import { ApiError } from './errors';

/** The caller's token: 32 random bytes in base64url, which the caller made. */
export function bearerOf(request: Request): string {
  const token = /^Bearer +([\w-]{43})=?$/i.exec(request.get('authorization') ?? '')?.[1];
  if (token) return token;
  request.res?.set('WWW-Authenticate', 'Bearer');
  throw new ApiError(401, 'unauthorized', 'Send `Authorization: Bearer` with a token of 32 bytes in base64url.');
}
