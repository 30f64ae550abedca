import { randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import type { Environment } from '../settings';
import type { Store } from '../store/store';
import type { OpenVault } from '../store/vault-store';
import { appended } from '../sync/vault-states';
import { newCredentials, vaultAt } from './vault-client';

interface World {
  /** Each call is one more server on the same database. */
  startApp(env?: Environment): Promise<{ url: string; cleanUp(): Promise<void> }>;
  openStore(): Required<Store>;
  passMinutes(minutes: number): unknown;
}

const DAY = 24 * 60;

/** What vaults must do on every store, seen through the routes of two servers that share it. */
export function describeVaultContract(createWorld: () => Promise<World>) {
  async function setUp(env: Environment = {}) {
    const world = await createWorld();
    const [app, second] = [await world.startApp(env), await world.startApp(env)];
    const one = vaultAt(app.url);
    await one.open();
    const { vaults } = world.openStore();
    return {
      ...world,
      app,
      vaults,
      one,
      other: vaultAt(second.url, one.credentials),
      stored: async () => (await vaults.expired(Number.MAX_SAFE_INTEGER, 1))[0],
      async fill(texts: string) {
        for (const text of texts) expect((await one.append(text)).outcome).toBe('204');
      },
    };
  }

  describe('vaults', () => {
    it('makes one vault when two devices race to', async () => {
      const { app, vaults } = await setUp();
      const vault = vaultAt(app.url);
      const [first, second] = await Promise.all([vault.open(), vault.open()]);
      const { epoch } = first.body;
      const expiresAt = '2031-01-02T00:00:00.000Z';
      expect(first.body).toEqual({ epoch, digest: epoch, head: 0, first: 1, bytes: 0, maxBytes: 100e6, expiresAt });
      expect(second.body).toEqual(first.body);
      expect(await vaults.room()).toBe(2_000);
    });

    it('appends only at the exact end of the log', async () => {
      const { one, other, fill } = await setUp();
      const empty = await one.end();
      await one.append('abc');
      const end = await other.end();
      // The SHA-256 of "abc", from FIPS 180-2.
      const digest = Buffer.from('ba7816bf8f01cfea414140de5dae2223', 'hex').toString('base64url');
      expect(end).toEqual({ epoch: empty.epoch, head: 1, digest });
      const wrong = newCredentials().id;
      for (const at of [empty, { ...end, epoch: wrong }, { ...end, head: 2 }, { ...end, digest: wrong }]) {
        expect((await other.append('x', at)).outcome).toBe('409 behind');
        expect((await other.trim(0, at)).outcome).toBe('409 behind');
      }
      await fill('de');
      const after = await Promise.all([0, 1, 2, 3, 4].map(other.texts));
      expect(after).toEqual([['abc', 'd', 'e'], ['d', 'e'], ['e'], [], []]);
    });

    it('lets exactly one of two racing appends win', async () => {
      const { one, other } = await setUp();
      const winners: string[] = [];
      for (let round = 0; round < 5; round++) {
        const end = await one.end();
        const answers = await Promise.all([one.append(`one ${round}`, end), other.append(`other ${round}`, end)]);
        const outcomes = answers.map(({ outcome }) => outcome);
        expect(outcomes.toSorted()).toEqual(['204', '409 behind']);
        winners.push(`${outcomes[0] === '204' ? 'one' : 'other'} ${round}`);
      }
      expect(await one.texts()).toEqual(winners);
    });

    it.each([
      { story: 'another append', overtake: (vault) => vault.append('c'), room: 2_503 },
      { story: 'a trim', overtake: (vault) => vault.trim(2), room: 1_501 },
      {
        story: 'a trim that took its number',
        overtake: async (vault) => [await vault.append('c'), await vault.append('d'), await vault.trim(4)],
        room: 1_501,
      },
      { story: 'an erase', overtake: (vault) => vault.erase(), room: 1_000 },
    ])('writes nothing of an append that was overtaken by $story', async ({ overtake, room }) => {
      const { one, fill, vaults, stored } = await setUp();
      await fill('ab');
      const from = await stored();
      await overtake(one);
      const [before, third] = [await vaults.get(from.key), await vaults.page({ ...from, head: 3, end: 3 }, 3)];
      const to: OpenVault = { ...from, turn: 'late', head: 3, end: 3 };
      expect(await vaults.advance({ from, to, batch: Buffer.from('x') })).toBe(false);
      expect([await vaults.get(from.key), await vaults.page(to, 3), await vaults.room()]).toEqual([
        before,
        third,
        room,
      ]);
    });

    it('reads neither past the head that it saw nor across a trim', async () => {
      const { one, fill, vaults, stored } = await setUp();
      await fill('abc');
      const seen = await stored();
      await fill('de');
      expect((await vaults.page(seen, 1)).join('')).toBe('abc');
      await one.trim(3);
      expect([await vaults.page(seen, 1), await vaults.startOf(seen, 2)]).toEqual([[], undefined]);
    });

    it('stops a page at 1 MB, and gives every byte back', async () => {
      const { one } = await setUp();
      const batches = [191_000, 191_000, 191_000, 191_000, 191_000, 45_000, 1].map((size) => randomBytes(size));
      for (const batch of batches) await one.append(batch);
      const pages: string[][] = [(await one.pull()).body.batches, (await one.pull(6)).body.batches];
      expect(pages.map((page) => page.length)).toEqual([6, 1]);
      expect(pages.flat().join() === batches.map((batch) => batch.toString('base64url')).join()).toBe(true);
    });

    it('stops a page at 200 batches, and erases them all', async () => {
      const { one, vaults, stored } = await setUp();
      const numbers = Array.from({ length: 201 }, (_, index) => `${index + 1}`);
      let from = await stored();
      for (const number of numbers) {
        const to = appended(from, Buffer.from(number));
        await vaults.advance({ from, to, batch: Buffer.from(number) });
        from = to;
      }
      expect([await one.texts(), await one.texts(200)]).toEqual([numbers.slice(0, 200), ['201']]);
      await one.erase();
      const left = await Promise.all(numbers.map((number) => vaults.startOf(from, Number(number))));
      expect(new Set(left)).toEqual(new Set([undefined]));
    }, 30_000);

    it('trims, frees the bytes, and never goes back', async () => {
      const { one, other, vaults } = await setUp();
      for (const text of ['a', 'bb', 'ccc', 'dddd']) await one.append(text);
      const end = await one.end();
      for (const first of [3, 3, 2]) expect((await other.trim(first)).outcome).toBe('204');
      expect((await one.open()).body).toMatchObject({ ...end, first: 3, bytes: 1_007 });
      expect([await one.texts(), await one.texts(3), await vaults.room()]).toEqual([['ccc', 'dddd'], ['dddd'], 2_007]);
      expect((await one.append('e', end)).outcome).toBe('204');
    });

    it.each([
      ['', '410 vault-erased'],
      ['?reason=moved', '410 vault-moved'],
    ])('after DELETE %s answers %s for ever, whether or not there was a vault', async (query, outcome) => {
      const { app, one, fill, vaults, passMinutes } = await setUp();
      await fill('ab');
      const end = await one.end();
      const both = [one, vaultAt(app.url)];
      for (const vault of both) {
        for (const reason of [query, '?reason=erased', '?reason=moved']) {
          expect((await vault.erase(reason)).outcome).toBe('204');
        }
      }
      passMinutes(9_999 * DAY);
      await app.cleanUp();
      for (const vault of both) {
        const answers = await Promise.all([vault.open(), vault.pull(), vault.append('c', end), vault.trim(1, end)]);
        expect(answers.map((answer) => answer.outcome)).toEqual(Array(4).fill(outcome));
      }
      expect(await vaults.room()).toBe(2_000);
    });

    it('drops an idle vault, keeps one in use, and starts a new epoch after', async () => {
      const { app, one, fill, vaults, stored, passMinutes } = await setUp({ SATCHEL_SYNC_IDLE_DAYS: '10' });
      await fill('ab');
      const [old, end] = [await stored(), await one.end()];
      const busy = vaultAt(app.url);
      await busy.open();
      passMinutes(10.5 * DAY - 1);
      await app.cleanUp();
      expect(await vaults.room()).toBe(3_002);
      expect((await busy.pull()).body.expiresAt).toBe('2030-01-22T00:00:00.000Z');
      passMinutes(1);
      await app.cleanUp();
      expect([(await one.pull()).outcome, (await busy.pull()).outcome]).toEqual(['404 unknown-vault', '200']);
      expect([await vaults.room(), await vaults.page(old, 1)]).toEqual([1_000, []]);

      expect((await one.open()).body.epoch).not.toBe(end.epoch);
      expect((await one.append('c', end)).outcome).toBe('409 behind');
      await fill('z');
      expect(await one.texts()).toEqual(['z']);
    });

    it('fills a vault to the byte, counting 500 for each batch', async () => {
      const { one } = await setUp({ SATCHEL_SYNC_VAULT_MB: '0.002' });
      await one.append(Buffer.alloc(700));
      const { outcome, body } = await one.append(Buffer.alloc(301));
      expect([outcome, body.error.message]).toEqual(['507 vault-full', expect.stringContaining('0.002 MB')]);
      expect((await one.append(Buffer.alloc(300))).outcome).toBe('204');
      expect((await one.open()).body).toMatchObject({ head: 2, bytes: 2_000, maxBytes: 2_000 });
      await one.trim(2);
      expect((await one.append(Buffer.alloc(700))).outcome).toBe('204');
    });

    it('fills the store to the byte, and still reads and erases', async () => {
      const { app, one } = await setUp({ SATCHEL_SYNC_MAX_MB: '0.004' });
      const [second, third] = [vaultAt(app.url), vaultAt(app.url)];
      await one.append(Buffer.alloc(900));
      await second.open();
      expect((await second.append(Buffer.alloc(101))).outcome).toBe('507 store-full');
      expect((await second.append(Buffer.alloc(100))).outcome).toBe('204');
      expect([(await third.open()).outcome, (await one.open()).outcome]).toEqual(['507 store-full', '200']);
      expect((await vaultAt(app.url).erase()).outcome).toBe('204');
      await one.erase();
      expect((await third.open()).outcome).toBe('507 store-full');
      await second.erase();
      expect((await third.open()).outcome).toBe('200');
    });

    it('limits new vaults and tombstones in 24 hours', async () => {
      const { app, one, passMinutes } = await setUp({ SATCHEL_SYNC_NEW_VAULTS: '2' });
      const late = vaultAt(app.url);
      expect((await vaultAt(app.url).erase()).outcome).toBe('204');
      expect([(await one.open()).outcome, (await one.erase()).outcome]).toEqual(['200', '204']);
      passMinutes(DAY - 1);
      for (const call of [late.open, late.erase]) expect((await call()).outcome).toBe('429 too-many-vaults');
      passMinutes(1);
      expect((await late.open()).outcome).toBe('200');
    });

    it('takes 2,000 writes a day in one vault', async () => {
      const { one, fill, vaults, stored, passMinutes } = await setUp();
      const from = await stored();
      await vaults.advance({ from, to: { ...from, turn: 'busy', writes: 1_996 } });
      await fill('abc');
      expect((await one.trim(2)).outcome).toBe('204');
      for (const { outcome } of [await one.append('d'), await one.trim(3)]) expect(outcome).toBe('429 too-many-writes');
      passMinutes(DAY / 2);
      await fill('d');
      expect(await one.texts()).toEqual([...'bcd']);
    });
  });
}
