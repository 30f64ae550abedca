import { spawnSync } from 'node:child_process';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { Build } from '../../src/app/pwa/build';
import { generateAssets } from './assets';
import { checkFirstLoad } from './first-load';
import { writeLicences } from './licences';
import { mergeChunks } from './merge-chunks';
import { preloadFont } from './preload-font';
import { precompress } from './precompress';
import { checkPrefetch } from './prefetch';
import { hashSources } from './source-hash';

export interface AppTarget {
  folder: string;
  version: string;
}

const ANGULAR_CLI = 'node_modules/@angular/cli/bin/ng.js';
const WORKER_CLI = 'node_modules/@angular/service-worker/ngsw-config.js';

export async function buildApp(target: AppTarget): Promise<void> {
  const build = await identify(target);
  console.log(`Building Satchel ${build.version} (${build.id})…`);
  await generateAssets();

  // The app is finished beside its folder, so that a failed build leaves the last good one in place.
  const staging = `${target.folder}.staging`;
  const site = join(staging, 'browser');
  try {
    const constants = [
      `SATCHEL_VERSION=${JSON.stringify(build.version)}`,
      `SATCHEL_BUILD_ID=${JSON.stringify(build.id)}`,
    ];
    run(ANGULAR_CLI, 'build', '--output-path', staging, ...constants.flatMap((constant) => ['--define', constant]));
    await mergeChunks(site);
    await preloadFont(site);
    // The worker checks each file against this list of hashes.
    run(WORKER_CLI, relative('.', site), 'ngsw-config.json');
    await writeLicences(join(staging, '3rdpartylicenses.txt'), join(site, 'licenses.txt'));
    await writeFile(join(site, 'ngsw.json'), JSON.stringify({ ...(await readWorkerManifest(site)), appData: build }));
    await precompress(site);
    await checkFirstLoad(site);
    await checkPrefetch(site);
    await rm(target.folder, { recursive: true, force: true });
    await rename(site, target.folder);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

export async function isAppCurrent(target: AppTarget): Promise<boolean> {
  const built = await readWorkerManifest(target.folder).catch(() => null);
  return built?.appData?.id === (await identify(target)).id;
}

async function identify({ version }: AppTarget): Promise<Build> {
  return { version, id: await hashSources(version) };
}

async function readWorkerManifest(folder: string): Promise<{ appData?: Build }> {
  return JSON.parse(await readFile(join(folder, 'ngsw.json'), 'utf8')) as { appData?: Build };
}

function run(script: string, ...args: string[]): void {
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' });
  if (status !== 0) throw new Error('Angular could not build the app.');
}
