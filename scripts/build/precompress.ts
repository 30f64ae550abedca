import { glob, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';

/** Writes `.br` and `.gz` beside each text file, at settings too slow to use per request. */
export async function precompress(folder: string): Promise<void> {
  const jobs: Promise<void>[] = [];
  for await (const file of glob('**/*.{html,js,css,json,webmanifest,svg,txt}', { cwd: folder })) {
    jobs.push(compress(join(folder, file)));
  }
  await Promise.all(jobs);
}

async function compress(file: string): Promise<void> {
  const bytes = await readFile(file);
  await writeFile(`${file}.br`, await promisify(brotliCompress)(bytes));
  await writeFile(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}
