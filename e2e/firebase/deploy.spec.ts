// What `firebase deploy` would make of the build, asked of the CLI's own code.
import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';

const cli = (file: string) => createRequire(import.meta.url)(`./cli/node_modules/firebase-tools/lib/${file}`);
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const config = readJson('firebase.json');

test('the CLI accepts the configuration and the indexes', () => {
  const validate = cli('firebaseConfigValidate').getValidator();
  expect(validate(config), JSON.stringify(validate.errors)).toBe(true);
  const firestore = new (cli('firestore/api').FirestoreApi)();
  const { indexes, fieldOverrides } = readJson(config.firestore.indexes);
  for (const index of indexes) expect(() => firestore.validateIndex(index)).not.toThrow();
  for (const field of fieldOverrides) expect(() => firestore.validateField(field)).not.toThrow();
});

test('Hosting gets every file of ngsw.json, and no precompressed copy', () => {
  const files: string[] = cli('listFiles').listFiles(config.hosting.public, config.hosting.ignore);
  const needed = Object.keys(readJson('dist/app/ngsw.json').hashTable).map((path) => path.slice(1));
  expect(files).toEqual(expect.arrayContaining(needed));
  expect(existsSync('dist/app/index.html.br')).toBe(true);
  expect(files.filter((file) => /\.(br|gz)$/.test(file))).toEqual([]);
});

test('the functions are uploaded as one bundle with a lockfile, and without SQLite', async () => {
  const { source, ignore } = config.functions;
  const found = await cli('fsAsync').readdirRecursive({ path: resolve(source), ignoreStrings: ignore });
  const files: string[] = found.map(({ name }: { name: string }) => relative(source, name).replaceAll('\\', '/'));
  const shipped = files.filter((file) => !file.startsWith('.'));
  expect(shipped.sort()).toEqual(['dist/index.js', 'package-lock.json', 'package.json']);
  for (const file of shipped) expect(readFileSync(resolve(source, file), 'utf8').includes('libsql'), file).toBe(false);
});

test('the functions load with no setting, each with a cap on its instances', () => {
  const script = `const functions = Object.entries(await import('./functions/dist/index.js'));
    console.log(JSON.stringify(Object.fromEntries(functions.map(([name, { __endpoint }]) => [name, __endpoint]))));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  const { functionId, region } = config.hosting.rewrites[0].function;
  expect(JSON.parse(output)).toEqual({
    [functionId]: expect.objectContaining({ maxInstances: 3, region: [region], httpsTrigger: { invoker: ['public'] } }),
    refresh: expect.objectContaining({
      maxInstances: 1,
      scheduleTrigger: expect.objectContaining({ schedule: '* * * * *' }),
    }),
    cleanUp: expect.objectContaining({ maxInstances: 1, scheduleTrigger: expect.anything() }),
  });
});
