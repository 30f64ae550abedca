/** The default for the API. Errors need it too: a CDN keeps a 404 that says nothing. */
export const PRIVATE = 'private, no-store';

/** The same for everyone: a CDN may keep it, while a browser must ask again, so that Refresh means refresh. */
export function sharedFor(ms: number): string {
  return `public, max-age=0, s-maxage=${Math.floor(ms / 1000)}`;
}

/** The files that Angular names after their content. */
export const HASHED_FILE = /^\/((main|chunk|styles|polyfills|worker)-[\w-]{8}\.(js|css)|media\/.+)$/;

export const FILE_CACHING = { hashed: 'public, max-age=31536000, immutable', other: 'no-cache' };

export function fileCaching(path: string): string {
  return HASHED_FILE.test(path) ? FILE_CACHING.hashed : FILE_CACHING.other;
}
