import type { BrowserContext } from '@playwright/test';
import { buildSync } from 'esbuild';
import { text } from 'node:stream/consumers';
import { test as base } from '../support/fixtures';
import type { Engine } from './in-page';
import { listen, startVaultServer, type Call, type Reply, type VaultServer } from './vault-server';

/** What the network does with a call. Null cuts the connection. */
export type Wire = (call: Call) => Promise<Reply | null>;

export type RigDevice = {
  [Name in keyof Engine]: (...args: Parameters<Engine[Name]>) => Promise<Awaited<ReturnType<Engine[Name]>>>;
} & { wire: Wire };

let script: string | undefined;

/** A device is an origin of its own, and so has its own IndexedDB. */
async function openDevice(context: BrowserContext, wire: Wire) {
  script ??= buildSync({ entryPoints: ['e2e/sync-engine/in-page.ts'], bundle: true, write: false }).outputFiles[0]
    ?.text;
  const { server, url } = await listen(async (request, response) => {
    // A browser repeats by itself a request that fails on a connection used before.
    response.setHeader('connection', 'close');
    const { url: path = '', method = '', headers } = request;
    if (!path.startsWith('/api/'))
      return void response.setHeader('content-type', 'text/html').end('<title>Rig</title>');
    const reply = await device.wire({
      method,
      path,
      authorization: headers.authorization ?? '',
      body: await text(request),
    });
    if (reply) response.writeHead(reply.status).end(reply.body);
    else response.destroy();
  });
  const page = await context.newPage();
  await page.goto(url);
  await page.addScriptTag({ content: script });

  // As JSON text, which crosses over many times sooner than Playwright's own format.
  const call = async (name: string, args: unknown[]) => {
    const answer = `engine.${name}(...${JSON.stringify(args)})`;
    return JSON.parse(
      await page.evaluate<string>(`Promise.resolve(${answer}).then((it) => JSON.stringify(it ?? null))`),
    );
  };
  const device = new Proxy({ wire } as RigDevice, {
    get: (own, name: string) =>
      name in own || name === 'then' ? Reflect.get(own, name) : (...args: unknown[]) => call(name, args),
  });
  return { device, server };
}

export const test = base.extend<{ vaults: VaultServer; devices: [RigDevice, RigDevice, RigDevice] }>({
  // The built server is not needed.
  baseURL: '',

  vaults: async ({ tempDir, sources, serverSettings }, use) => {
    const env = { SATCHEL_RATE_LIMIT: '0', SATCHEL_SOURCES_URL: sources.url, ...serverSettings };
    const vaults = await startVaultServer(tempDir, env);
    await use(vaults);
    await vaults.close();
  },

  devices: async ({ context, vaults }, use) => {
    const open = () => openDevice(context, vaults.send);
    const [a, b, c] = [await open(), await open(), await open()];
    await use([a.device, b.device, c.device]);
    for (const { server } of [a, b, c]) server.close().closeAllConnections();
  },
});

/** Turns sync on at the first device and joins the rest. Returns the code. */
export async function pair(first: RigDevice, ...others: RigDevice[]): Promise<string> {
  await first.turnOn();
  const status = await first.run();
  if (!status.isOn || status.failure) throw new Error(`Sync did not start: ${JSON.stringify(status)}`);
  for (const device of others) await device.join(status.code);
  return status.code;
}

export function deposit(id: string, amount: string, more: object = {}) {
  const data = {
    date: '2026-03-01T12:00:00Z',
    sequence: 1,
    type: 'deposit' as const,
    in: { amount, asset: 'BTC', coin: 'bitcoin' },
    ...more,
  };
  return { kind: 'transaction' as const, id, data };
}
