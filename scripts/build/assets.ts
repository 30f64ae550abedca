import { mkdir, writeFile } from 'node:fs/promises';
import { bundleBrowserScripts } from './bundles';
import { collectCoinIcons } from './coin-icons';
import { writeFonts } from './fonts';

/** Makes the files that angular.json takes from `.generated`. */
export async function generateAssets(): Promise<void> {
  await mkdir('.generated/public', { recursive: true });
  await Promise.all([
    bundleBrowserScripts(),
    writeFonts('.generated'),
    writeFile('.generated/public/coin-icons.json', JSON.stringify(await collectCoinIcons())),
  ]);
}
