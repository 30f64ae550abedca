import type { Request, Response } from 'express';
import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

const ENCODERS = {
  // The default quality takes twenty times as long, for a few percent.
  br: (body: Buffer) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (body: Buffer) => gzipSync(body),
};
type Encoding = keyof typeof ENCODERS;
const ENCODINGS = Object.keys(ENCODERS) as Encoding[];

/** By `Accept-Encoding`. Browsers send one of a handful of values, and parsing it costs more than the rest of `send`. */
const choices = new LRUCache<string, Encoding | false>({ max: 50 });

function chooseEncoding(request: Request): Encoding | false {
  const header = request.headers['accept-encoding'] ?? '';
  let encoding = choices.get(header);
  if (encoding === undefined) {
    encoding = ENCODINGS.find((name) => request.acceptsEncodings(name)) ?? false;
    choices.set(header, encoding);
  }
  return encoding;
}

/** An answer that is serialized, hashed and compressed once, however often it is sent. */
export class PreparedJson {
  private readonly body: Buffer;
  private readonly etag: string;
  private readonly encoded: Partial<Record<Encoding, Buffer>> = {};

  constructor(value: unknown) {
    this.body = Buffer.from(JSON.stringify(value));
    // Weak, since it stands for every encoding.
    this.etag = `W/"${createHash('sha1').update(this.body).digest('base64url')}"`;
  }

  send(request: Request, response: Response): void {
    response.setHeader('ETag', this.etag).setHeader('Vary', 'Accept-Encoding');
    // Not `request.fresh`, which is false for every conditional fetch(), as that adds `Cache-Control: no-cache`.
    if (request.headers['if-none-match']?.includes(this.etag.slice(2))) {
      response.status(304).end();
      return;
    }
    const encoding = chooseEncoding(request);
    const body = encoding ? (this.encoded[encoding] ??= ENCODERS[encoding](this.body)) : this.body;
    if (encoding) response.setHeader('Content-Encoding', encoding);
    response
      .setHeader('Content-Type', 'application/json; charset=utf-8')
      .setHeader('Content-Length', body.length)
      .end(body);
  }
}
