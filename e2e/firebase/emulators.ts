import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { startFirestore } from '../../functions/testing/firestore-server';

const PROJECT = 'demo-satchel';
const EMULATORS = ['hosting', 'functions', 'hub', 'logging', 'eventarc', 'tasks'];
const CLI = resolve('e2e/firebase/cli/node_modules/firebase-tools/lib/bin/firebase.js');

export interface Emulators {
  /** Of Hosting. */
  port: number;
  /** The emulators run no schedule. This calls the function in a new process, which ends the moment that it returns. */
  runScheduled(name: 'refresh' | 'cleanUp'): Promise<void>;
  stop(): Promise<void>;
}

/** Runs the Hosting and Functions emulators on an empty Firestore, from a copy of what a deploy would upload. */
export async function startEmulators(settings: Record<string, string>): Promise<Emulators> {
  const firestore = await startFirestore();
  const folder = await mkdtemp(join(tmpdir(), 'satchel-firebase-'));
  const [debugPort, ...ports] = await freePorts(1 + EMULATORS.length);
  await copyProject(folder, ports);
  const env = {
    ...process.env,
    ...settings,
    GCLOUD_PROJECT: PROJECT,
    FIRESTORE_EMULATOR_HOST: firestore.host,
    // No search for Google's metadata server, no news or update check, and none of the user's login or analytics consent.
    METADATA_SERVER_DETECTION: 'none',
    CI: 'true',
    NO_UPDATE_NOTIFIER: '1',
    XDG_CONFIG_HOME: join(folder, 'config'),
    FUNCTIONS_DISCOVERY_TIMEOUT: '60',
  };
  const command = [CLI, 'emulators:start', '--project', PROJECT, '--only', 'functions,hosting'];
  // Without a debugger's port, the emulator starts a process for each request that overlaps another, which takes seconds.
  const cli = spawn(process.execPath, [...command, '--inspect-functions', `${debugPort}`], { cwd: folder, env });
  const exited = once(cli, 'exit');

  let output = '';
  await new Promise<void>((ready, fail) => {
    void exited.then(() => fail(new Error(`The emulators did not start:\n${output}`)));
    for (const stream of [cli.stdout, cli.stderr]) {
      stream.on('data', (text) => {
        output += text;
        if (output.includes('Failed to load function')) cli.kill();
        else if (output.includes('All emulators ready')) ready();
      });
    }
  });

  return {
    port: ports[EMULATORS.indexOf('hosting')],
    async runScheduled(name) {
      const script = `await (await import('./functions/dist/index.js')).${name}.run({}); process.exit();`;
      await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { cwd: folder, env });
    },
    async stop() {
      cli.kill();
      await exited;
      firestore.stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Outside the checkout, the bundle can reach no library but those of its own folder. */
async function copyProject(folder: string, ports: number[]): Promise<void> {
  for (const path of ['dist/app', 'functions/dist', 'functions/package.json']) {
    await cp(path, join(folder, path), { recursive: true });
  }
  await symlink(resolve('functions/node_modules'), join(folder, 'functions/node_modules'), 'junction');

  const emulators = Object.fromEntries(
    EMULATORS.map((name, index) => [name, { host: '127.0.0.1', port: ports[index] }]),
  );
  const config = JSON.parse(await readFile('firebase.json', 'utf8'));
  await writeFile(
    join(folder, 'firebase.json'),
    JSON.stringify({ ...config, emulators: { ...emulators, ui: { enabled: false } } }),
  );
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
