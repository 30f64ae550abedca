// Makes all that the package ships: the app in dist/app and the command in dist/cli.
import { parseArgs } from 'node:util';
import packageJson from '../package.json';
import { buildApp, isAppCurrent } from './build/app';
import { bundleCli } from './build/bundles';

const { values } = parseArgs({
  options: {
    'if-stale': { type: 'boolean', default: false },
    // These two let the update test build the next release beside this one.
    'app-dir': { type: 'string' },
    'app-version': { type: 'string', default: packageJson.version },
  },
});
const target = { folder: values['app-dir'] ?? 'dist/app', version: values['app-version'] };

try {
  if (!values['if-stale'] || !(await isAppCurrent(target))) await buildApp(target);
  // Bundling the command is quicker than finding out whether it is stale.
  if (!values['app-dir']) await bundleCli();
} catch (error) {
  console.error(`Build failed: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
