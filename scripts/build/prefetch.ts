import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { kilobytes, sentBytes } from './sent-bytes';

/** What every visitor downloads so that each screen opens offline. */
export const PREFETCH_BUDGET_BYTES = 600_000;

interface WorkerManifest {
  assetGroups: { installMode: string; urls: string[] }[];
}

/** The bytes sent for each file that the service worker prefetches. */
export async function measurePrefetch(folder: string): Promise<Map<string, number>> {
  const { assetGroups } = JSON.parse(await readFile(join(folder, 'ngsw.json'), 'utf8')) as WorkerManifest;
  const sizes = new Map<string, number>();
  for (const url of assetGroups.flatMap(({ installMode, urls }) => (installMode === 'prefetch' ? urls : []))) {
    sizes.set(url, await sentBytes(join(folder, url)));
  }
  return sizes;
}

export async function checkPrefetch(folder: string): Promise<void> {
  const sizes = await measurePrefetch(folder);
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  const summary = `${kilobytes(total)} brotli in ${sizes.size} files, of a budget of ${kilobytes(PREFETCH_BUDGET_BYTES)}`;

  console.log(`Prefetched: ${summary}`);
  if (total > PREFETCH_BUDGET_BYTES) throw new Error(`The service worker prefetches ${summary}. Ship less.`);
}
