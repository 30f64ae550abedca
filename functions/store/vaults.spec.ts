import { vaultAt } from '@server/testing/vault-client';
import { describeVaultContract } from '@server/testing/vault-contract';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createFirestoreWorld } from '../testing/firestore-world';
import { FirestoreBatches } from './batches';

describeVaultContract(createFirestoreWorld);

async function createVault() {
  const world = await createFirestoreWorld();
  const app = await world.startApp();
  const vault = vaultAt(app.url);
  const { epoch } = (await vault.open()).body;
  for (const text of 'abcd') await vault.append(text);
  const db = world.connect();
  const idsIn = async (path: string) => (await db.collection(path).get()).docs.map(({ id }) => id);
  onTestFinished(() => void vi.restoreAllMocks());
  return { app, vault, idsIn, numbers: () => idsIn(`logs/epoch.${epoch}/batches`) };
}

it('hides the batches that a crash left behind, and drops them in the clean-up', async () => {
  const { app, vault, idsIn, numbers } = await createVault();
  const crash = () => vi.spyOn(FirestoreBatches.prototype, 'drop').mockRejectedValueOnce(new Error('Stopped.'));
  crash();
  await vault.trim(3);
  expect([await vault.texts(), await numbers()]).toEqual([[...'cd'], [...'1234']]);
  await app.cleanUp();
  expect(await numbers()).toEqual([...'34']);

  crash();
  await vault.erase();
  expect([(await vault.pull()).outcome, await numbers()]).toEqual(['410 vault-erased', [...'34']]);
  await app.cleanUp();
  expect([await numbers(), await idsIn('drops')]).toEqual([[], []]);
});

it('leaves no gap in a page when a trim comes between its reads', async () => {
  const { vault } = await createVault();
  const { get } = FirestoreBatches.prototype;
  vi.spyOn(FirestoreBatches.prototype, 'get').mockImplementationOnce(async function (this: FirestoreBatches, ...where) {
    const batch = await get.apply(this, where);
    await vault.trim(3);
    return batch;
  });
  expect((await vault.pull()).body).toMatchObject({ first: 1, head: 4, batches: ['YQ'] });
  expect((await vault.pull(1)).body).toMatchObject({ first: 3, head: 4, batches: ['Yw', 'ZA'] });
});
