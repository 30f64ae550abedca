import { consoleLog } from '@server/log';
import { startServer } from '@server/self-hosted';
import { readSetting, readSettings, wholeNumber, type Environment } from '@server/settings';
import envPaths from 'env-paths';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const portNumber = wholeNumber.refine((port) => port <= 65_535);

/** Runs until it is told to stop. */
export async function serve(args: string[], env: Environment): Promise<void> {
  const { values: flags } = parseArgs({
    args,
    options: { port: { type: 'string' }, host: { type: 'string' }, data: { type: 'string' } },
  });
  for (const [name, value] of Object.entries(flags)) {
    if (!value.trim()) throw new Error(`--${name} is empty.`);
  }
  const port = readSetting(
    flags.port ? '--port' : 'PORT',
    flags.port ?? env['PORT'],
    portNumber,
    'a whole number from 0 to 65535',
  );
  const hosting = {
    port: port ?? 8080,
    host: flags.host ?? (env['HOST'] || '127.0.0.1'),
    dataDir: flags.data ?? (env['SATCHEL_DATA_DIR'] || envPaths('satchel', { suffix: '' }).data),
    // This file is built into dist/cli, beside dist/app.
    appDir: resolve(env['SATCHEL_APP_DIR'] || fileURLToPath(new URL('../app', import.meta.url))),
  };

  const server = await startServer(hosting, readSettings(env), consoleLog);
  // The listeners stay, since npm passes on a Ctrl-C that the terminal has already delivered.
  const told = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  console.log(`Satchel is running at ${server.url}`);
  await told;
  await server.close();
}
