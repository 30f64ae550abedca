import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A browser otherwise asks for the font only once it draws text, which then jumps when the font comes. */
export async function preloadFont(site: string): Promise<void> {
  const font = (await readdir(join(site, 'media'))).find((file) => /^inter-\w+\.woff2$/.test(file));
  if (!font) throw new Error('The build has no text font.');
  const link = `<link rel="preload" href="media/${font}" as="font" type="font/woff2" crossorigin>`;
  const page = join(site, 'index.html');
  await writeFile(page, (await readFile(page, 'utf8')).replace('</head>', `${link}</head>`));
}
