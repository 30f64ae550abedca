import type { Request, RequestHandler } from 'express';
import { stat } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';
import { fileCaching } from './caching';
import { ApiError } from './errors';

const SIBLINGS = { br: '.br', gzip: '.gz' };

/** A screen of the app has no dot in its last part, except that a coin's id may. */
const DEEP_LINK = /\/[^./]*$|^\/coin\/[^/]+$/;

/**
 * Serves the built app. The disk is asked each time, so a new build needs no restart. A missing file must be a 404 and
 * not index.html: that is how the service worker learns that its version is gone.
 */
export function appFiles(root: string): RequestHandler {
  const isFile = (path: string): Promise<boolean> =>
    stat(join(root, path)).then(
      (stats) => stats.isFile(),
      () => false,
    );

  async function findFile(path: string): Promise<string> {
    const isHidden = /[/\\]\./.test(path);
    if (!isHidden && (await isFile(path))) return path;
    if (!DEEP_LINK.test(path)) throw new ApiError(404, 'not-found', 'There is no such file.');
    if (await isFile('/index.html')) return '/index.html';
    throw new ApiError(503, 'not-built', 'The app is not built. Run `npm run build`.');
  }

  async function findSibling(path: string, request: Request): Promise<{ encoding: string; path: string } | undefined> {
    for (const [encoding, suffix] of Object.entries(SIBLINGS)) {
      if (request.acceptsEncodings(encoding) && (await isFile(path + suffix))) return { encoding, path: path + suffix };
    }
    return undefined;
  }

  return async (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next();
    const path = await findFile(posix.normalize(decodeURIComponent(request.path)));
    const sibling = await findSibling(path, request);
    response.type(extname(path)).vary('Accept-Encoding').set('Cache-Control', fileCaching(path));
    if (sibling) response.set('Content-Encoding', sibling.encoding);
    // Packages stamp every file with one fixed date, so a validator made of date and size would hide an upgrade.
    response.sendFile(sibling?.path ?? path, { root, etag: false, lastModified: false, acceptRanges: false });
  };
}
