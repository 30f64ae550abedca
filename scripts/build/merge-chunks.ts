// Angular makes a chunk for every set of screens that share code, which leaves the first screen waiting for some fifty
// small files. Its builder has no setting for that, so its output is bundled once more.
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { RUNTIME_MODULE_ID, rolldown } from 'rolldown';

/** Each line becomes one file: those lazy chunks, and all that they import and no earlier line has. */
const TOGETHER = [
  ['portfolio', 'banners', 'upkeep', 'first-coin'],
  ['coin-page'],
  ['portfolio-chart', 'unrealized-gain', 'future-rows', 'former-holdings', 'row-sparkline'],
];

/** Has V8 compile a whole file off the main thread as it arrives, instead of each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const namedAs = (name: string): RegExp => new RegExp(`^${name}-[\\w-]{8}\\.js$`);

/** Takes a build with named chunks. No names are left, since a request should not say which screen was opened. */
export async function mergeChunks(site: string): Promise<void> {
  const files = await readdir(site);
  const fileOf = (name: string): string => {
    const file = files.find((each) => namedAs(name).test(each));
    if (!file) throw new Error(`The build has no chunk named ${name}.`);
    return file;
  };
  const groups = TOGETHER.map((names) => names.map(fileOf)).map((members) => ({
    name: members.join(),
    test: (id: string) => members.includes(basename(id)),
  }));

  const main = fileOf('main');
  const firstScreen = [main, fileOf('portfolio')];
  const bundle = await rolldown({ input: resolve(site, main), preserveEntrySignatures: 'allow-extension' });
  const { output } = await bundle.generate({
    minify: true,
    comments: false,
    postBanner: ({ moduleIds }) => (moduleIds.some((id) => firstScreen.includes(basename(id))) ? COMPILE_HINT : ''),
    entryFileNames: 'main-[hash].js',
    chunkFileNames: 'chunk-[hash].js',
    hashCharacters: 'base36',
    codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }, ...groups] },
  });
  await bundle.close();

  const chunks = output.filter((file) => file.type === 'chunk');
  const inputs = chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => files.includes(basename(id)));
  await Promise.all(inputs.map((file) => rm(file)));
  await Promise.all(chunks.map(({ fileName, code }) => writeFile(join(site, fileName), code)));
  // Rolldown's few helpers get a file of their own, which the first screen would otherwise ask for a round trip later.
  const helpers = chunks.filter(({ moduleIds }) => moduleIds.includes(RUNTIME_MODULE_ID));
  const preloads = helpers.map(({ fileName }) => `<link rel="modulepreload" href="${fileName}">`).join('');
  const page = await readFile(join(site, 'index.html'), 'utf8');
  await writeFile(
    join(site, 'index.html'),
    page.replace(main, output[0].fileName).replace('</head>', `${preloads}</head>`),
  );
}
