import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { ApiError } from './errors';

export function limitRate(perMinute: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit: perMinute,
    standardHeaders: 'draft-7',
    legacyHeaders: false,
    // Its checks print a stack trace when a caller sends a proxy header, which any caller can.
    validate: false,
    handler: (_request, _response, next) =>
      next(new ApiError(429, 'rate-limited', `At most ${perMinute} requests a minute are allowed from one address.`)),
  });
}
