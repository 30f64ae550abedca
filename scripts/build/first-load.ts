import { readFile } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';
import { kilobytes, sentBytes } from './sent-bytes';

/** Angular's own budgets count raw bytes and leave out fonts, so they cannot hold this figure. */
export const FIRST_LOAD_BUDGET_BYTES = 135_000;

/** What each kind of file makes the browser load at once. `import()` is left out: that is the lazy part. */
const REFERENCES: Readonly<Record<string, RegExp>> = {
  '.html': /<(?:script|link)\b[^>]*\b(?:src|href)="([^"]+\.(?:js|css|woff2))"/g,
  '.js': /\b(?:from|import)\s*["'](\.\/[^"']+\.js)["']/g,
  // A font with a `unicode-range` loads only once one of its characters is shown.
  '.css': /@font-face\{(?![^}]*unicode-range)[^}]*url\(["']?([^"')]+\.woff2)/g,
};

/** The bytes sent for index.html and for each script, style and font that it loads. */
export async function measureFirstLoad(folder: string): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  const files = new Set(['index.html']);
  for (const file of files) {
    const path = join(folder, file);
    sizes.set(file, await sentBytes(path));
    const pattern = REFERENCES[extname(file)];
    if (!pattern) continue;
    for (const [, reference = ''] of (await readFile(path, 'utf8')).matchAll(pattern)) {
      files.add(posix.join(posix.dirname(file), reference));
    }
  }
  return sizes;
}

export async function checkFirstLoad(folder: string): Promise<void> {
  const sizes = await measureFirstLoad(folder);
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  const summary = `${kilobytes(total)} brotli, of a budget of ${kilobytes(FIRST_LOAD_BUDGET_BYTES)}`;

  console.log(`First load: ${summary}`);
  for (const [file, size] of sizes) console.log(`${kilobytes(size).padStart(10)}  ${file}`);
  if (total > FIRST_LOAD_BUDGET_BYTES) throw new Error(`index.html loads ${summary}. Load something lazily.`);
}
