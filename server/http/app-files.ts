import type { Request, RequestHandler } from 'express';
import { stat } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';
import { fileCaching } from './caching';
import { ApiError } from './errors';

const SIBLINGS = { br: '.br', gzip: '.gz' };

/** A screen of the app has no dot in its last part, except that a coin's id may. */
export const DEEP_LINK = /^(.*\/[^./]*|\/coin\/[^/]+)$/;
const HIDDEN = /[/\\]\./;

interface AppFile {
  path: string;
  etag: string;
  encoding?: string;
}

/**
 * Serves the built app. The disk is asked each time, so a new build needs no restart. A missing file must be a 404 and
 * not index.html: that is how the service worker learns that its version is gone.
 */
export function appFiles(root: string): RequestHandler {
  async function lookUp(path: string): Promise<AppFile | undefined> {
    const stats = await stat(join(root, path)).catch(() => undefined);
    // Not the time of modification: packages give every file one fixed date, which would hide an upgrade.
    return stats?.isFile() ? { path, etag: `W/"${stats.size}-${stats.ctimeMs}"` } : undefined;
  }

  async function findFile(path: string): Promise<AppFile> {
    const isHidden = HIDDEN.test(path);
    const file = isHidden ? undefined : await lookUp(path);
    if (file) return file;
    if (isHidden || !DEEP_LINK.test(path)) throw new ApiError(404, 'not-found', 'There is no such file.');
    const page = await lookUp('/index.html');
    if (!page) throw new ApiError(503, 'not-built', 'The app is not built. Run `npm run build`.');
    return page;
  }

  async function findCompressed({ path }: AppFile, request: Request): Promise<AppFile | undefined> {
    for (const [encoding, suffix] of Object.entries(SIBLINGS)) {
      const sibling = request.acceptsEncodings(encoding) && (await lookUp(path + suffix));
      if (sibling) return { ...sibling, encoding };
    }
    return undefined;
  }

  return async (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next();
    const file = await findFile(posix.normalize(decodeURIComponent(request.path)));
    const { path, etag, encoding } = (await findCompressed(file, request)) ?? file;
    response.type(extname(file.path)).vary('Accept-Encoding');
    response.set({ 'Cache-Control': fileCaching(file.path), ETag: etag });
    if (encoding) response.set('Content-Encoding', encoding);
    response.sendFile(path, { root, lastModified: false, acceptRanges: false });
  };
}
