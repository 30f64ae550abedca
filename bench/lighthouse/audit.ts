import { execFile, execFileSync } from 'node:child_process';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { chromiumOptions } from '../../e2e/support/chromium';

const FOLDER = 'bench/lighthouse/cli';

export const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'] as const;

/** The part of Lighthouse's report that is read here. */
export interface Report {
  environment: { benchmarkIndex: number };
  categories: Record<(typeof CATEGORIES)[number], { score: number }>;
  audits: Record<string, { numericValue?: number } | undefined>;
}

export function installLighthouse(): void {
  execFileSync(process.execPath, ['scripts/install.mjs', FOLDER], { stdio: 'inherit' });
}

/** One run with Lighthouse's defaults: a slow phone on slow 4G, with no cache and no service worker, but with IndexedDB. */
export async function audit(url: string, profileDir: string, reportFile: string): Promise<Report> {
  const { executablePath, args = [] } = chromiumOptions();
  await mkdir(dirname(reportFile), { recursive: true });
  await promisify(execFile)(
    process.execPath,
    [
      `${FOLDER}/node_modules/lighthouse/cli/index.js`,
      url,
      '--no-enable-error-reporting',
      '--quiet',
      `--only-categories=${CATEGORIES.join()}`,
      '--output=json',
      `--output-path=${reportFile}`,
      // Without the sandbox, as Playwright starts it: containers seldom allow one.
      `--chrome-flags=--headless --no-sandbox ${args.join(' ')} --user-data-dir="${profileDir}"`,
    ],
    { env: { ...process.env, CHROME_PATH: executablePath } },
  );
  return JSON.parse(await readFile(reportFile, 'utf8')) as Report;
}
