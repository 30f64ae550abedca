// Only the functions folder is uploaded, so the server, core and their libraries are bundled into it.
import { build, type Plugin } from 'esbuild';
import { dependencies } from '../../functions/package.json';
import { VERSION } from '../../server/version';

/** That module imports package.json, which would be bundled whole. */
const versionAlone: Plugin = {
  name: 'version-alone',
  setup: (bundler) =>
    bundler.onLoad({ filter: /server[\\/]version\.ts$/ }, () => ({
      contents: `export const VERSION = ${JSON.stringify(VERSION)};`,
    })),
};

await build({
  entryPoints: ['functions/index.ts'],
  outfile: 'functions/dist/index.js',
  bundle: true,
  external: Object.keys(dependencies),
  plugins: [versionAlone],
  platform: 'node',
  format: 'esm',
  // The cloud runs Node 24, but the Firebase CLI first loads the bundle with whatever Node it has.
  target: 'node20',
  // Express is CommonJS, and requires Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
