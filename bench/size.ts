// The build fails past either budget, so this only shows how much room is left.
import { buildIfStale } from '../e2e/support/build';
import { FIRST_LOAD_BUDGET_BYTES, measureFirstLoad } from '../scripts/build/first-load';
import { PREFETCH_BUDGET_BYTES, measurePrefetch } from '../scripts/build/prefetch';
import { kilobytes } from '../scripts/build/sent-bytes';

export async function benchSize(): Promise<void> {
  buildIfStale();
  console.log('Size, as brotli');
  for (const [name, sizes, budget] of [
    ['what index.html loads', await measureFirstLoad('dist/app'), FIRST_LOAD_BUDGET_BYTES],
    ['all that the worker prefetches', await measurePrefetch('dist/app'), PREFETCH_BUDGET_BYTES],
  ] as const) {
    const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    console.log(`  ${name}: ${kilobytes(total)} in ${sizes.size} files, of at most ${kilobytes(budget)}`);
  }
  console.log();
}
