import { build, type BuildOptions } from 'esbuild';
import { rm } from 'node:fs/promises';

/** The two scripts that must work without Angular, and so are not part of its build. */
export const BROWSER_SCRIPTS: BuildOptions = {
  entryPoints: { boot: 'src/boot/boot.ts', sw: 'src/workers/service-worker.ts' },
  outdir: '.generated/public',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
};

export async function bundleBrowserScripts(): Promise<void> {
  await build(BROWSER_SCRIPTS);
}

export async function bundleCli(): Promise<void> {
  await rm('dist/cli', { recursive: true, force: true });
  // esbuild keeps the entry point's shebang, and makes the output executable.
  await build({
    entryPoints: ['cli/satchel.ts'],
    outdir: 'dist/cli',
    // So that `satchel report` does not wait for the server's libraries to load.
    splitting: true,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
}
