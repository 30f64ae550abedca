import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const read = (file) => readFileSync(file, 'utf8');
const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

function linksIn(page) {
  return [...read(page).matchAll(/\[([^\]]+)\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, text, path, anchor]) => ({
    text,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

function anchorsIn(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

it.each(pages)('%s names only files and headings that exist', (page) => {
  const broken = linksIn(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)),
  );
  const paths = [...read(page).matchAll(/`((?:core|src|server|functions|e2e|scripts|bench)\/[\w./-]+\.\w+)`/g)];
  expect([...broken, ...paths.map(([, path]) => path).filter((path) => !existsSync(path))]).toEqual([]);
});

it('the map of techniques quotes tests that exist', () => {
  const tests = linksIn('docs/techniques.md').filter(({ file }) => file.endsWith('.spec.ts'));
  expect(tests).not.toEqual([]);
  expect(tests.filter(({ file, text }) => !read(file).includes(text))).toEqual([]);
});
