import { deviceAt, startPush } from '@server/testing/alert-world';
import { listen, temporaryFolder } from '@server/testing/world';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { startPriceSources, type PriceSources } from '../e2e/fakes/price-sources';
import { version } from '../package.json';
import { startSatchel } from './testing/start-satchel';

let sources: PriceSources;
beforeEach(async () => {
  sources = await startPriceSources();
});
afterEach(() => sources.close());

function satchel(args: string[], env: Record<string, string> = {}) {
  return startSatchel(args, { SATCHEL_SOURCES_URL: sources.url, ...env });
}

async function serve(args: string[], env?: Record<string, string>) {
  const run = satchel(['serve', ...args], env);
  const url = await run.address();
  const bitcoin = async () => (await (await fetch(`${url}/api/v1/market`)).json()).coins[0].usd;
  return { ...run, url, bitcoin };
}

const failure = (reason: string) => ({ code: 1, stderr: expect.stringMatching(`^satchel: .*${reason}.*\n$`) });

describe('satchel serve', () => {
  it('serves the app, follows prices, stops cleanly, and has the prices after a restart in an outage', async () => {
    const [data, appDir] = [temporaryFolder(), temporaryFolder()];
    writeFileSync(join(appDir, 'index.html'), 'the page');
    const first = await serve(['--data', data], { SATCHEL_APP_DIR: appDir, SATCHEL_REFRESH_SECONDS: '0.2' });
    expect(await (await fetch(first.url)).text()).toBe('the page');
    expect(await first.bitcoin()).toBe('64039');
    sources.setPrice('bitcoin', 70000);
    await expect.poll(first.bitcoin, { timeout: 10_000 }).toBe('70000');
    first.child.kill('SIGTERM');
    expect(await first.ended).toMatchObject({ code: 0, stderr: '' });

    sources.setFault('all', 500);
    expect(await (await serve(['--data', data])).bitcoin()).toBe('70000');
  });

  it('finishes an answer that is under way at Ctrl-C, although its source hangs', async () => {
    sources.setFault('all', 'hang');
    const { url, child, ended } = await serve([]);
    const search = fetch(`${url}/api/v1/coins?q=bitcoin`);
    await vi.waitUntil(() => sources.calls.some((call) => call.includes('/search')), 10_000);
    child.kill('SIGINT');
    expect((await (await search).json()).coins[0].id).toBe('bitcoin');
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });

  it('sends a message again, with the same tag, after being killed in mid-send', async () => {
    const push = await startPush();
    const env = {
      SATCHEL_DATA_DIR: temporaryFolder(),
      SATCHEL_REFRESH_SECONDS: '0.2',
      SATCHEL_PUSH_ORIGINS: push.origin,
    };
    const first = await serve([], env);
    const { publicKey } = await (await fetch(`${first.url}/api/v1/push/key`)).json();
    const device = deviceAt(first.url);
    await device.subscribe(push.subscribe(publicKey));
    push.setAnswer('hang');
    await device.put({ threshold: '1' });
    await vi.waitUntil(() => push.attempts.length > 0, 10_000);
    first.child.kill('SIGKILL');
    await first.ended;

    push.setAnswer(null);
    const second = await serve([], env);
    await vi.waitUntil(() => push.messages.length > 0, 10_000);
    second.child.kill('SIGTERM');
    expect(await second.ended).toMatchObject({ code: 0, stderr: '' });
    expect(push.messages.map(({ plaintext }) => plaintext)).toEqual([push.attempts[0].plaintext]);
  });

  it('says in one line that the port is in use', async () => {
    const { port } = new URL(await listen((_, response) => response.end()));
    expect(await satchel(['serve', '--port', port]).ended).toMatchObject(failure(`Port ${port} is already in use`));
  });

  it('says in one line that the data folder cannot be written', async () => {
    const file = join(temporaryFolder(), 'a-file');
    writeFileSync(file, '');
    const { ended } = satchel(['serve', '--data', join(file, 'data')]);
    expect(await ended).toMatchObject(failure('Cannot write to the data folder'));
  });
});

describe('satchel doctor', () => {
  it('makes each kind of request once and shows what came back', async () => {
    const { code, stdout, stderr } = await satchel(['doctor']).ended;
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout.match(/^ok /gm)).toHaveLength(13);
    expect(stdout).toMatch(/defillama +prices +Bitcoin at 64039 USD, 2\.4% in 24 h/);
    expect([sources.calls.length, new Set(sources.calls).size]).toEqual([14, 14]);
  });

  it('only warns while some source gives prices, and leaves alone one that asks for quiet', async () => {
    sources.setFault('coingecko', 429);
    const { code, stdout, stderr } = await satchel(['doctor']).ended;
    expect([code, stderr]).toEqual([0, 'Warning: prices are available, but requests to coingecko failed.\n']);
    expect(stdout).toMatch(/FAILED +coingecko +top coins +HTTP 429/);
    expect(sources.calls.filter((call) => call.startsWith('/coingecko'))).toHaveLength(1);
  });

  it('fails when none does', async () => {
    sources.setFault('all', 'html');
    expect(await satchel(['doctor']).ended).toMatchObject(failure('No source gives prices'));
  });
});

it.each([
  { args: ['fly'], reason: 'Unknown command "fly"' },
  { args: ['serve', '--colour'], reason: "Unknown option '--colour'" },
  { args: ['serve', '--port', '70000'], reason: '--port must be' },
  { args: ['serve'], env: { SATCHEL_REFRESH_SECONDS: 'often' }, reason: 'SATCHEL_REFRESH_SECONDS must be' },
])('fails with one line: $reason', async ({ args, env, reason }) => {
  expect(await satchel(args, env).ended).toMatchObject(failure(reason));
});

it('prints its version', async () => {
  expect(await satchel(['--version']).ended).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});
