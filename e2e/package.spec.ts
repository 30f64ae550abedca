import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { addHolding, total } from './support/holdings';

/** A user's shell: the Node that started npm, and none of this checkout's tools or settings. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|command|config_local)/.test(name)),
  ),
  PATH: [
    dirname(process.env['npm_node_execpath'] ?? process.execPath),
    ...(process.env['PATH'] ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules')),
  ].join(delimiter),
};

async function npm(cwd: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)('npm', args, { cwd, env })).stdout.trim();
}

async function installInto(folder: string, source: string): Promise<void> {
  await mkdir(folder);
  await writeFile(join(folder, 'package.json'), '{}');
  await npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

async function expectItServes(folder: string, sourcesUrl: string, page: Page): Promise<void> {
  const server = spawn(join(folder, 'node_modules/.bin/satchel'), ['serve', '--port', '0', '--data', 'data'], {
    cwd: folder,
    env: { ...env, SATCHEL_SOURCES_URL: sourcesUrl },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(createInterface(server.stdout), 'line');
    await page.goto(/http:\S+/.exec(line)?.[0] ?? line);
    await addHolding(page, 'Bitcoin', '0.5');
    await expect(total(page)).toHaveText('$32,019.50');
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}

test.describe.configure({ timeout: 600_000 });

test('the tarball installs into an empty folder, with only what the server needs', async ({
  page,
  sources,
  tempDir,
}) => {
  // The build is current, and making it again would pull files from under the other tests.
  const tarball = await npm('.', 'pack', '--ignore-scripts', '--pack-destination', tempDir);
  const folder = join(tempDir, 'installed');
  await installInto(folder, join(tempDir, tarball.split('\n').at(-1) ?? ''));

  const installed = await readdir(join(folder, 'node_modules'));
  expect(installed.filter((name) => /angular|firebase|playwright|typescript|esbuild|^node$|^rxjs$/.test(name))).toEqual(
    [],
  );
  await expectItServes(folder, sources.url, page);
});

test('the last commit installs from a git URL', { tag: '@git-url' }, async ({ page, sources, tempDir }) => {
  const folder = join(tempDir, 'installed');
  await installInto(folder, `git+${pathToFileURL('.')}`);
  await expectItServes(folder, sources.url, page);
});
