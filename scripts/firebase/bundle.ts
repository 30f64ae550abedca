// Only the functions folder is uploaded, so the server, core and their libraries are bundled into it.
import { build } from 'esbuild';
import { dependencies } from '../../functions/package.json';

await build({
  entryPoints: ['functions/index.ts'],
  outfile: 'functions/dist/index.js',
  bundle: true,
  external: Object.keys(dependencies),
  platform: 'node',
  format: 'esm',
  // The cloud runs Node 24, but the Firebase CLI first loads the bundle with whatever Node it has.
  target: 'node20',
  // Express is CommonJS, and requires Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
