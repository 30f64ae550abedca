import { createHash } from 'node:crypto';
import { glob, readFile } from 'node:fs/promises';

const APP_SOURCES = [
  '{src,core,public,scripts/build}/**/*.*',
  '{angular,ngsw-config,package-lock,tsconfig,tsconfig.app}.json',
];

/** Names a build by the contents of its sources. File times would not do: a checkout or a copy changes them. */
export async function hashSources(version: string): Promise<string> {
  const files: string[] = [];
  for await (const file of glob(APP_SOURCES, { exclude: ['**/*.spec.ts'] })) files.push(file.replaceAll('\\', '/'));

  const hash = createHash('sha256').update(version);
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(await readFile(file));
  return hash.digest('hex').slice(0, 8);
}
