import { DEEP_LINK } from '../../server/http/app-files';
import { FILE_CACHING, HASHED_FILE } from '../../server/http/caching';
import { SECURITY_HEADERS } from '../../server/http/security-headers';

const regexOf = ({ source }: RegExp): string => source.replaceAll('\\/', '/');
const caching = (value: string): object[] => [{ key: 'Cache-Control', value }];

/** What makes Hosting answer as `satchel serve` does. Of rewrites the first match wins, and of headers the last. */
export const HOSTING_RULES = {
  rewrites: [
    { source: '/api/**', function: { functionId: 'api', region: 'us-central1' } },
    { regex: regexOf(DEEP_LINK), destination: '/index.html' },
  ],
  headers: [
    { source: '**', headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })) },
    // A rule would override what the API says of each answer.
    { source: '!/api/**', headers: caching(FILE_CACHING.other) },
    { regex: regexOf(HASHED_FILE), headers: caching(FILE_CACHING.hashed) },
  ],
};
