import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { FIRST_LOAD_BUDGET_BYTES, checkFirstLoad, measureFirstLoad } from './first-load';

async function site(changes: Record<string, string> = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'satchel-site-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const files = {
    'index.html': '<link rel="stylesheet" href="styles.css"><script src="main.js" type="module"></script>',
    'main.js': 'import{a}from"./shared.js";import"./effect.js";import("./lazy.js")',
    'shared.js': 'import{b}from"./effect.js"',
    'effect.js': '',
    'styles.css': '@font-face{src:url("./text.woff2")}@font-face{src:url("./rare.woff2");unicode-range:U+20BF}',
    'text.woff2': 'font',
    ...changes,
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  return folder;
}

it('counts what loads at once, at its compressed size, and nothing lazy', async () => {
  const sizes = await measureFirstLoad(await site({ 'main.js.br': '123' }));
  expect([...sizes.keys()].sort()).toEqual([
    'effect.js',
    'index.html',
    'main.js',
    'shared.js',
    'styles.css',
    'text.woff2',
  ]);
  expect(sizes.get('main.js')).toBe(3);
});

it('fails the build when an imported chunk breaks the budget', async () => {
  const folder = await site({ 'shared.js.br': 'x'.repeat(FIRST_LOAD_BUDGET_BYTES) });
  await expect(checkFirstLoad(folder)).rejects.toThrow(/budget of 135.0 kB/);
});
