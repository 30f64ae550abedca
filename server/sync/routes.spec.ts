import { pageSchema, vaultSchema } from '@core/sync/api';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { readSettings, type Environment } from '../settings';
import { newCredentials, vaultAt } from '../testing/vault-client';
import { createWorld } from '../testing/world';

async function setUp(env: Environment = {}) {
  const world = await createWorld();
  const app = await world.startApp(env);
  const vault = vaultAt(app.url);
  await vault.open();
  return { ...world, app, vault };
}

it('answers in the shapes that devices expect, and lets nobody cache them', async () => {
  const { vault } = await setUp();
  const answers = [await vault.append('a'), await vault.open(), await vault.pull(), await vault.erase()];
  expect(vaultSchema.parse(answers[1].body)).toMatchObject({ head: 1 });
  expect(pageSchema.parse(answers[2].body)).toMatchObject({ batches: ['YQ'] });
  for (const { headers } of answers) expect(headers.get('cache-control')).toBe('private, no-store');
});

it('shows a wrong token nothing, and lets it harm nothing', async () => {
  const { app, vault } = await setUp();
  await vault.append('mine');
  const end = await vault.end();
  const wrong = vaultAt(app.url, { ...vault.credentials, token: newCredentials().token });
  for (const { outcome } of [await wrong.pull(), await wrong.append('x', end), await wrong.trim(1, end)]) {
    expect(outcome).toBe('404 unknown-vault');
  }
  expect((await wrong.open()).body.head).toBe(0);
  await wrong.erase();
  expect(await vault.texts()).toEqual(['mine']);
});

it('names what is wrong with a request, and stores none of it', async () => {
  const { app, vault } = await setUp();
  const end = await vault.end();
  const append = (batch: unknown) => vault.call('POST', '/batches', { ...end, batch });
  const refusals = [
    [vaultAt(app.url, vault.credentials, { authorization: '' }).pull(), '401 unauthorized', 'Bearer'],
    [vaultAt(app.url, { ...vault.credentials, token: 'short' }).erase(), '401 unauthorized', '32 bytes'],
    [vaultAt(app.url, { ...vault.credentials, id: 'short' }).open(), '400 invalid-id', '16 bytes'],
    [vault.pull(-1), '400 invalid-query', '`after`'],
    [vault.call('GET', '/batches?after=1&after=2'), '400 invalid-query', '`after`'],
    [vault.erase('?reason=bored'), '400 invalid-query', '`reason`'],
    [vault.call('POST', '/batches', '{"epoch":'), '400 invalid-json', 'not JSON'],
    [append(''), '400 invalid-body', '`batch`'],
    [append('A'), '400 invalid-body', '`batch`'],
    [append('a+b/'), '400 invalid-body', '`batch`'],
    [vault.append('a', { ...end, head: 0.5 }), '400 invalid-body', '`head`'],
    [vault.trim(1, end), '400 invalid-body', '`first`'],
    [vault.append(Buffer.alloc(191_001), end), '413 too-large', '191000'],
    [vault.call('POST', '/trim', ' '.repeat(16_001)), '413 too-large', '16000'],
  ] as const;
  for (const [answer, outcome, says] of refusals) {
    expect(await answer).toMatchObject({ outcome, body: { error: { message: expect.stringContaining(says) } } });
  }
  expect(await vault.end()).toEqual(end);
});

it('takes a body of 256 kB and no more', async () => {
  const { vault } = await setUp();
  const body = JSON.stringify({ ...(await vault.end()), batch: Buffer.alloc(191_000).toString('base64url') });
  expect((await vault.call('POST', '/batches', body.padEnd(256_001))).outcome).toBe('413 too-large');
  expect((await vault.call('POST', '/batches', body.padEnd(256_000))).outcome).toBe('204');
});

it('keeps id and token out of the database and the log', async () => {
  const { app, vault, dataDir } = await setUp();
  await vault.append('stands for ciphertext');
  vi.spyOn(app.store.vaults, 'get').mockRejectedValueOnce(new Error('The disk failed.'));
  expect((await vault.pull()).outcome).toBe('500 internal');

  const files = readdirSync(dataDir).map((name) => readFileSync(join(dataDir, name)));
  const kept = Buffer.concat([...files, Buffer.from(app.logs.join())]);
  expect(['stands for ciphertext', 'The disk failed.'].map((text) => kept.includes(text))).toEqual([true, true]);
  for (const secret of Object.values(vault.credentials)) {
    expect([kept.includes(secret), kept.includes(Buffer.from(secret, 'base64url'))]).toEqual([false, false]);
  }
});

it('only erases while sync is off', async () => {
  const { startApp, vault } = await setUp();
  const end = await vault.end();
  const off = vaultAt((await startApp({ SATCHEL_SYNC: 'off' })).url, vault.credentials);
  for (const { outcome } of [await off.open(), await off.pull(), await off.append('a', end), await off.trim(0, end)]) {
    expect(outcome).toBe('403 sync-off');
  }
  expect([(await off.erase()).outcome, (await vault.pull()).outcome]).toEqual(['204', '410 vault-erased']);
});

it('allows an address 50 new vaults a day, unless the rate limit is off', async () => {
  const { app, vault, startApp, passMinutes } = await setUp({ SATCHEL_TRUST_PROXY: '1' });
  const unlimited = await startApp({ SATCHEL_RATE_LIMIT: '0' });
  const open = async (url: string, headers = {}) => (await vaultAt(url, newCredentials(), headers).open()).outcome;
  for (let made = 1; made < 50; made++) expect(await open(app.url)).toBe('200');
  expect(await open(app.url)).toBe('429 too-many-vaults');
  expect([(await vault.open()).outcome, await open(app.url, { 'x-forwarded-for': '192.0.2.1' })]).toEqual([
    '200',
    '200',
  ]);
  for (let made = 0; made < 51; made++) expect(await open(unlimited.url)).toBe('200');
  passMinutes(12 * 60);
  expect(await open(app.url)).toBe('200');
}, 20_000);

it('runs on settings and a store from before sync', async () => {
  const { app, sources, startApp } = await setUp();
  const settings = { ...readSettings({ SATCHEL_SOURCES_URL: sources.url }), sync: undefined };
  expect((await vaultAt((await startApp({}, { settings })).url).open()).outcome).toBe('200');
  const without = await startApp({}, { store: { ...app.store, vaults: undefined } });
  expect((await vaultAt(without.url).open()).outcome).toBe('403 sync-off');
  await without.cleanUp();
});
