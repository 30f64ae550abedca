import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { checkPrefetch } from './prefetch';

async function siteOf(compressedScriptBytes: number) {
  const folder = await mkdtemp(join(tmpdir(), 'satchel-site-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const assetGroups = [
    { installMode: 'prefetch', urls: ['/main.js', '/text.woff2'] },
    { installMode: 'lazy', urls: ['/picture.png'] },
  ];
  const files = {
    'ngsw.json': JSON.stringify({ assetGroups }),
    'main.js': '',
    'main.js.br': 'x'.repeat(compressedScriptBytes),
    'text.woff2': 'font',
    'picture.png': 'picture',
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  return folder;
}

it('lets 600,000 prefetched bytes through, and fails the build at one more', async () => {
  await expect(checkPrefetch(await siteOf(599_996))).resolves.toBeUndefined();
  await expect(checkPrefetch(await siteOf(599_997))).rejects.toThrow(/2 files, of a budget of 600.0 kB/);
});
