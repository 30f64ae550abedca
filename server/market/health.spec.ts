import { healthSchema } from '@core/market/api';
import { expect, it } from 'vitest';
import { version } from '../../package.json';
import { createWarmWorld, createWorld, minute, START } from '../testing/world';

it('calls no source, even when it has no prices', async () => {
  const { startApp, sources } = await createWorld();
  const health = healthSchema.parse(await (await startApp()).api('health'));
  expect(health).toMatchObject({ status: 'stale', version, prices: { asOf: null, ageSeconds: null } });
  expect(sources.calls).toEqual([]);
});

it('goes from ok through degraded to stale as sources fail', async () => {
  const { app, sources } = await createWarmWorld();
  expect((await app.api('health')).status).toBe('ok');

  sources.setFault('kraken', { status: 429, headers: { 'retry-after': '3600' } });
  sources.setFault('defillama', 'html');
  sources.setFault('coingecko', 403);
  await app.runMinutes(5);
  expect(await app.api('health')).toMatchObject({
    status: 'degraded',
    prices: { asOf: START, ageSeconds: 300 },
    sources: {
      kraken: { state: 'rate-limited', heldUntil: minute(61) },
      defillama: { state: 'failing', error: 'the answer is not JSON', lastSuccessAt: START },
      frankfurter: { state: 'ok', error: null },
    },
  });

  await app.runMinutes(10);
  expect((await app.api('health')).status).toBe('stale');
});
