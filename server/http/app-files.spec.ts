import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { createWorld, temporaryFolder } from '../testing/world';

// The siblings differ from their original, to show which was sent.
const FILES = {
  'index.html': 'the page',
  'main-AB12CD34.js': 'plain',
  'main-AB12CD34.js.br': brotliCompressSync('from brotli'),
  'main-AB12CD34.js.gz': gzipSync('from gzip'),
  'ngsw-worker.js': 'worker',
  'ngsw.json': '{}',
  'icons/coin.svg': '<svg/>',
  '.hidden': 'hidden',
  '../beside.txt': 'outside the app',
};

async function serveFiles() {
  const appDir = join(temporaryFolder(), '.installed', 'app');
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(appDir, name)), { recursive: true });
    writeFileSync(join(appDir, name), content);
  }
  return { appDir, ...(await (await createWorld()).startApp({}, { appDir })) };
}

it.each(['/', '/settings', '/coin/bitcoin?x=a.b', '/coin/custom:ab12', '/coin/ticker%3AUSD.E', '/coin/usdc.e'])(
  'answers the deep link %s with the page',
  async (path) => {
    const response = await (await serveFiles()).get(path);
    expect([response.status, await response.text()]).toEqual([200, 'the page']);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
    });
  },
);

it.each(['/chunk-GONE1234.js', '/icons/gone.svg', '/.hidden', '/.git/config', '/..%2Fbeside.txt', '/a%00.js'])(
  'answers %s with an uncached 404',
  async (path) => {
    const { status, headers } = await (await serveFiles()).get(path);
    expect([status, headers.get('cache-control')]).toEqual([404, 'private, no-store']);
  },
);

it('answers a broken escape with 400', async () => {
  expect((await (await serveFiles()).get('/%E0%A4%A')).status).toBe(400);
});

it.each([
  ['/main-AB12CD34.js', 'public, max-age=31536000, immutable'],
  ['/ngsw-worker.js', 'no-cache'],
  ['/ngsw.json', 'no-cache'],
  ['/icons/coin.svg', 'no-cache'],
])('sends %s with Cache-Control: %s', async (path, caching) => {
  expect((await (await serveFiles()).get(path)).headers.get('cache-control')).toBe(caching);
});

it.each([
  ['gzip, br', 'from brotli'],
  ['gzip', 'from gzip'],
  ['identity', 'plain'],
])('picks the sibling for Accept-Encoding: %s', async (accepted, text) => {
  const response = await (await serveFiles()).get('/main-AB12CD34.js', { 'accept-encoding': accepted });
  expect(await response.text()).toBe(text);
  expect(response.headers.get('content-type')).toBe('text/javascript; charset=utf-8');
  expect(response.headers.get('vary')).toBe('Accept-Encoding');
});

it('answers 304 until a file is replaced, even by one of the same size and date', async () => {
  const { appDir, get } = await serveFiles();
  const install = (text: string) => {
    writeFileSync(join(appDir, 'ngsw.json'), text);
    utimesSync(join(appDir, 'ngsw.json'), 1, 1);
  };
  install('"one"');
  const headers = {
    'if-none-match': (await get('/ngsw.json')).headers.get('etag') ?? '',
    'cache-control': 'max-age=0',
  };
  expect((await get('/ngsw.json', headers)).status).toBe(304);
  // Repeated, as some file systems keep coarse times.
  await vi.waitFor(async () => {
    install('"two"');
    expect(await (await get('/ngsw.json', headers)).text()).toBe('"two"');
  }, 5_000);
});

it('says so when the app is not built', async () => {
  const app = await (await createWorld()).startApp({}, { appDir: temporaryFolder() });
  expect(await (await app.get('/')).json()).toMatchObject({ error: { code: 'not-built' } });
});
