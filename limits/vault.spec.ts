import { vaultAt } from '@server/testing/vault-client';
import { createHash, randomBytes } from 'node:crypto';
import { expect, it, onTestFinished } from 'vitest';
import { startSatchel } from '../cli/testing/start-satchel';
import { startPriceSources } from '../e2e/fakes/price-sources';

it('keeps 100 MB in a vault and gives it back, on a heap of less than that, and refuses one byte more', async () => {
  const sources = await startPriceSources();
  onTestFinished(sources.close);
  const env = { SATCHEL_SOURCES_URL: sources.url, SATCHEL_RATE_LIMIT: '0', NODE_OPTIONS: '--max-old-space-size=80' };
  const vault = vaultAt(await startSatchel(['serve'], env).address());
  await vault.open();
  const [sent, received] = [createHash('sha1'), createHash('sha1')];

  // Each batch counts 500 bytes more than it has.
  for (let count = 1; count <= 625; count++) {
    const batch = randomBytes(159_500);
    if (count === 625) {
      const { body } = await vault.append(randomBytes(159_501));
      expect(body.error).toEqual({ code: 'vault-full', message: expect.stringContaining('100 MB') });
    }
    expect((await vault.append(batch)).outcome).toBe('204');
    sent.update(batch);
  }
  expect((await vault.open()).body.bytes).toBe(100_000_000);

  for (let after = 0; after < 625;) {
    const { batches } = (await vault.pull(after)).body;
    for (const batch of batches) received.update(batch, 'base64url');
    after += batches.length;
  }
  expect(received.digest('hex')).toBe(sent.digest('hex'));
});
