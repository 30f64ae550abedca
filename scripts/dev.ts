// Runs the API and Angular's dev server, each reloading on change. The service worker is off here.
import { context } from 'esbuild';
import { spawn } from 'node:child_process';
import { generateAssets } from './build/assets';
import { BROWSER_SCRIPTS } from './build/bundles';

/** Also in dev-proxy.json. */
const API_PORT = '8081';

await generateAssets();
await (await context(BROWSER_SCRIPTS)).watch();

const children = [
  ['node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false', 'cli/satchel.ts', 'serve', '--port', API_PORT],
  ['node_modules/@angular/cli/bin/ng.js', 'serve', ...process.argv.slice(2)],
].map((command) => spawn(process.execPath, command, { stdio: ['ignore', 'inherit', 'inherit'] }));

function stop(code: number): void {
  for (const child of children) child.kill();
  process.exit(code);
}

for (const child of children) child.on('exit', (code) => stop(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop(0));
