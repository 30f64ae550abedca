import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { GENERATIONS } from '../../e2e/formats/generations';
import { createWorld } from '../testing/world';
import { DATABASE_FILE } from './sqlite-store';

it.each(GENERATIONS)('opens the database of generation $name whole', async ({ read, about, sync }) => {
  const { dataDir, sources, startApp } = await createWorld();
  vi.setSystemTime(about.writtenAt);
  sources.setFault('all', 503);
  writeFileSync(join(dataDir, DATABASE_FILE), read('satchel.db.gz'));
  const app = await startApp();

  expect(await app.api('push/key')).toEqual({ publicKey: about.publicKey });
  const device = await (await app.get('/api/v1/device/alerts', { authorization: about.authorization })).json();
  device.alerts.sort((a: { coin: string }, b: { coin: string }) => a.coin.localeCompare(b.coin));
  expect(device).toMatchObject({
    alerts: [
      { coin: 'bitcoin', currency: 'GBP', kind: 'above', threshold: '70000', armed: true, firedAt: null },
      { coin: 'solana', currency: 'GBP', kind: 'below', threshold: '100', armed: false, firedAt: expect.any(String) },
    ],
    subscription: { endpoint: expect.stringMatching(/^http:\/\/127/) },
    summary: { time: '08:00', timeZone: 'UTC' },
  });

  expect(await app.coin('bitcoin')).toMatchObject({ usd: '64039' });
  expect((await app.api('market')).rates).toMatchObject({ GBP: '0.75' });
  expect((await app.api('history/bitcoin?range=all')).points[0]).toEqual(['2025-03-02', '50000']);

  if (sync) expect(await (await app.get(sync.path, { authorization: sync.authorization })).json()).toEqual(sync.log);
});
