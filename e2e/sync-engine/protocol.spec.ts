import { randomBytes } from 'node:crypto';
import { expect } from '../support/fixtures';
import { vaultOf } from './by-the-book';
import { deposit, pair, test } from './rig';

const SETTLED = { failure: null, isWaiting: false, isIncomplete: false };
const FIRST_WRITE = { counter: 1, change: 'a', replaces: null };
const idsOn = async (device) => (await device.records()).map(({ id }) => id);
/** Deposits whose notes do not compress. */
const bulky = (count) =>
  Array.from({ length: count }, (_, n) => deposit(`bulky-${n}`, '1', { note: randomBytes(1_400).toString('base64') }));

async function send(device, ...ids) {
  for (const id of ids) {
    await device.write(deposit(id, '1'));
    expect(await device.run()).toMatchObject(SETTLED);
  }
}

test('a batch that was changed, swapped, replayed or left out is refused and reported', async ({
  devices: [a, b, c],
  vaults,
}) => {
  const code = await pair(a);
  await send(a, 'from-an-earlier-epoch');
  const earlier = await vaultOf(code, vaults).page();
  await a.reset(1);
  await vaults.wipe();
  const otherCode = await pair(c);
  await send(c, 'from-another-vault');
  const foreign = await vaultOf(otherCode, vaults).page();
  // The same code again, in a new epoch, with a second history that a restore cut off.
  await vaultOf(code, vaults).create();
  await a.join(code);
  await send(a, '1');
  await vaults.backUp();
  await send(a, 'cut-off');
  const cutOff = await vaultOf(code, vaults).page();
  await vaults.restore();
  await a.reset(2);
  await a.join(code);
  await send(a, '2', '3');

  const flip = (text, at) =>
    Buffer.from(text, 'base64url')
      .map((byte, index) => (index === at ? byte ^ 3 : byte))
      .toString('base64url');
  const tricks = {
    'a changed byte': [([one, two, three]) => [one, flip(two, 40), three], ['1']],
    'a changed version': [([one, two, three]) => [one, flip(two, 0), three], ['1']],
    'cut short': [([one, two, three]) => [one, two.slice(0, 21), three], ['1']],
    swapped: [([one, two, three]) => [one, three, two], ['1']],
    replayed: [([one, two]) => [one, two, two], ['1', '2']],
    'one left out': [([one, , three]) => [one, three], ['1']],
    'all withheld': [() => [], []],
    'from an earlier epoch': [([, ...rest]) => [earlier.batches[0], ...rest], []],
    'from another vault': [([, ...rest]) => [foreign.batches[0], ...rest], []],
    'from a history that was cut off': [([one, , three]) => [one, cutOff.batches[1], three], ['1', 'cut-off']],
    'the start dropped with no snapshot': [([, ...rest]) => rest, [], { first: 2 }],
  };
  for (const [name, [trick, taken, claims]] of Object.entries(tricks)) {
    await b.reset(3);
    await b.join(code);
    b.wire = async (call) => {
      const page = JSON.parse((await vaults.send(call)).body);
      return { status: 200, body: JSON.stringify({ ...page, ...claims, batches: trick(page.batches) }) };
    };
    expect(await b.run(), name).toMatchObject({ failure: { reason: 'damaged' }, isIncomplete: true, syncedAt: null });
    expect(await idsOn(b), name).toEqual(taken);
    b.wire = vaults.send;
    expect(await b.run(), name).toMatchObject(SETTLED);
    expect(await idsOn(b), name).toEqual(expect.arrayContaining(['1', '2', '3']));
  }
});

test('fields and kinds of a later version are kept, and what cannot be read stops the sync', async ({
  devices: [a, b],
  vaults,
}) => {
  const vault = vaultOf(await pair(a), vaults);
  const future = [
    { kind: 'goal', id: 'house', data: { by: 2030 }, ...FIRST_WRITE },
    { ...deposit('tagged', '1', { tags: ['x'] }), ...FIRST_WRITE, signature: 'kept' },
  ];
  await vault.append({ records: future, extra: true });
  await a.run();
  await vaults.wipe();
  await a.run();
  expect((await vault.contents()).flatMap(({ records }) => records)).toEqual(expect.arrayContaining(future));

  const unreadable = {
    'a later format': [{ records: [] }, 2],
    'a later type of transaction': [{ records: [{ ...deposit('loan', '1', { type: 'loan' }), ...FIRST_WRITE }] }],
    'no JSON': ['{"records":'],
    'too deep': [{ records: [], extra: JSON.parse('['.repeat(40) + ']'.repeat(40)) }],
    'too large once unpacked': [{ records: [], extra: ' '.repeat(9_000_000) }],
  };
  for (const [name, batch] of Object.entries(unreadable)) {
    await b.reset(name.length);
    await vaults.wipe();
    const log = vaultOf(await pair(b), vaults);
    await log.append(...batch);
    await log.append({ records: [{ ...deposit('after', '1'), ...FIRST_WRITE }] });
    await b.write(deposit('mine', '1'));
    const failure = { reason: 'newer', message: expect.stringContaining('Update') };
    expect(await b.run(), name).toMatchObject({ failure, isWaiting: true, isIncomplete: true });
    expect(await idsOn(b), name).toEqual(['mine']);
    expect((await log.page()).head, name).toBe(2);
  }
});

test('a large write goes in capped batches, says that it is partial, and no one record holds up the rest', async ({
  devices: [a, b],
  vaults,
}) => {
  await pair(a, b);
  await a.write(...bulky(900));
  const huge = {
    kind: 'setting',
    id: 'huge',
    data: { value: randomBytes(250_000).toString('base64') },
    ...FIRST_WRITE,
  };
  await a.put(huge, { ...deposit('unsound', 'no number'), ...FIRST_WRITE });

  const sizes = [];
  a.wire = async (call) => (call.body && sizes.push(call.body.length) === 3 ? null : vaults.send(call));
  expect(await a.run()).toMatchObject({ failure: { reason: 'unreachable' }, isWaiting: true });
  await b.write(deposit('meanwhile', '1'));
  expect(await b.run()).toMatchObject({ failure: null, isWaiting: false, isIncomplete: true });

  expect(await a.run()).toMatchObject({ failure: null, heldBack: 2, isWaiting: true });
  expect(Math.max(...sizes)).toBeLessThanOrEqual(256_000);
  expect(await b.run()).toMatchObject(SETTLED);
  expect(await idsOn(b)).toHaveLength(901);
});

test('a page that only looks like the server’s yes leaves the edit waiting', async ({ devices: [a, b], vaults }) => {
  await pair(a, b);
  await a.write(deposit('1', '1'));
  a.wire = async (call) => (call.method === 'GET' ? vaults.send(call) : { status: 200, body: '<h1>Sign in</h1>' });
  expect(await a.run()).toMatchObject({ failure: { reason: 'refused' }, isWaiting: true });
  await expect(a.erase()).rejects.toThrow('could not be read');
  a.wire = async () => ({ status: 410, body: 'Gone' });
  expect(await a.run()).toMatchObject({ isOn: true, isWaiting: true });
});

test('a log of many edits to few records is compacted, also for a device that slept through it', async ({
  devices: [a, b, c],
  vaults,
}) => {
  await a.reset(1, { batchCharacters: 900_000, slack: 30 });
  const code = await pair(a, b);
  await send(a, 'kept', 'deleted');
  await b.run();
  await b.write(deposit('asleep', '1'));
  await a.write({ kind: 'transaction', id: 'deleted', data: null });
  for (let edit = 0; edit < 20; edit++) await send(a, 'edited');

  const { head, batches } = await vaultOf(code, vaults).page();
  expect(head).toBeGreaterThan(22);
  expect(batches.length).toBeLessThan(9);
  await c.join(code);
  for (const device of [b, c, a]) expect(await device.run()).toMatchObject(SETTLED);
  for (const device of [a, b, c]) {
    const held = (await device.records()).map(({ id, counter, data }) => `${id} ${data ? counter : 'gone'}`);
    expect(held).toEqual(['asleep 1', 'deleted gone', 'edited 20', 'kept 1']);
  }
});

test('a changed code closes the old vault even if the first try to say so is lost', async ({
  devices: [a, b, c],
  vaults,
}) => {
  const old = await pair(a, b);
  await send(b, 'from-b');
  a.wire = async (call) => (call.method === 'DELETE' ? null : vaults.send(call));
  await a.changeCode();
  expect(await a.run()).toMatchObject({ isOldCodeValid: true, failure: { reason: 'unreachable' } });
  a.wire = vaults.send;
  const { code, ...status } = await a.run();
  expect(status).toMatchObject({ ...SETTLED, isOldCodeValid: false });

  expect(await b.run()).toEqual({ isOn: false, ended: 'moved' });
  expect(await idsOn(b)).toEqual(['from-b']);
  await expect(c.join(old)).rejects.toThrow('That code was changed');
  await c.join(code);
  await c.run();
  expect(await idsOn(c)).toEqual(['from-b']);
});

test('stopping in the middle of a sync takes in nothing more, and a code taken on trust makes no vault', async ({
  devices: [a, b],
  vaults,
}) => {
  const code = await pair(a, b);
  await send(a, '1');
  b.wire = async (call) => b.stop().then(() => vaults.send(call));
  expect(await b.run()).toEqual({ isOn: false, ended: null });
  expect(await idsOn(b)).toEqual([]);

  await vaults.wipe();
  b.wire = async () => null;
  await b.join(code);
  b.wire = vaults.send;
  expect(await b.run()).toMatchObject({ failure: { reason: 'unknown' } });
  await a.run();
  expect(await b.run()).toMatchObject(SETTLED);
  expect(await idsOn(b)).toEqual(['1']);
});
