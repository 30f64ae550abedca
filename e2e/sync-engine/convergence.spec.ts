import * as fc from 'fast-check';
import { expect } from '../support/fixtures';
import { deposit, pair, test } from './rig';

const RUNS = Number(process.env.SYNC_RUNS ?? 12);
const SEED = Number(process.env.SYNC_SEED ?? 1);
// Small, so that a short story has writes that span batches, and snapshots.
const TUNING = { batchCharacters: 700, slack: 10 };

const ROWS = ['1.1', '2.2', '3.3', '4.4', '5.5', '6.6'].map(
  (amount, day) => `2025-01-0${day + 1}T10:00:00Z,deposit,${amount},ETH,,`,
);
const FILES = [ROWS.slice(0, 4), ROWS.slice(2), ROWS].map((rows) =>
  ['date,type,in_amount,in_asset,out_amount,out_asset', ...rows].join('\n'),
);

const device = fc.nat(2);
const fate = fc.constantFrom('arrives', 'arrives', 'arrives', 'arrives', 'lost', 'unanswered', 'twice', 'late');
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ act: fc.constant('edit'), device, pick: fc.nat(3) }) },
  { weight: 2, arbitrary: fc.record({ act: fc.constantFrom('delete', 'annotate'), device, pick: fc.nat(9) }) },
  { weight: 1, arbitrary: fc.record({ act: fc.constant('import'), device, pick: fc.nat(2) }) },
  // Lets so many calls through, and leaves the next one on its way while the story goes on.
  {
    weight: 8,
    arbitrary: fc.record({ act: fc.constant('sync'), device, fates: fc.array(fate, { minLength: 1, maxLength: 8 }) }),
  },
  { weight: 2, arbitrary: fc.record({ act: fc.constant('echo'), pick: fc.nat() }) },
  {
    weight: 1,
    arbitrary: fc.record({ act: fc.constant('clock'), device, days: fc.integer({ min: -4000, max: 4000 }) }),
  },
  { weight: 2, arbitrary: fc.record({ act: fc.constantFrom('wipe', 'backUp', 'restore', 'restore') }) },
);

/** Holds each call of one device until the story gives its fate. */
function gate(device, vaults, delayed) {
  let run = null;
  let next;
  let arrive;
  const expectCall = () => (next = new Promise((resolve) => (arrive = resolve)));
  expectCall();
  device.wire = (call) => new Promise((answer) => arrive({ call, answer }));

  /** False if the sync ended with no further call. */
  async function pass(fate) {
    run ??= device.run().then(() => (run = null));
    const waiting = await Promise.race([next, run]);
    if (!waiting) return false;
    expectCall();
    if (fate === 'late' || fate === 'twice') delayed.push(waiting.call);
    if (fate === 'twice') await vaults.send(waiting.call);
    const reply = fate === 'lost' || fate === 'late' ? null : await vaults.send(waiting.call);
    waiting.answer(fate === 'unanswered' ? null : reply);
    await Promise.race([next, run]);
    return run !== null;
  }
  const finish = async () => {
    while (run && (await pass('arrives')));
    device.wire = vaults.send;
  };
  return { pass, finish };
}

const keyOf = ({ kind, id }) => `${kind}/${id}`;
const content = (data) => (data ? `${data.in.amount} ${data.note ?? ''}` : 'deleted');

/** Judged from the list of all writes, with none of the code that merges. */
function expectNothingLost(writes, records) {
  const conflicts = records.filter(({ kind }) => kind === 'conflict').map(({ data }) => data.lost);
  const transactions = writes.filter(({ kind }) => kind === 'transaction');
  for (const [key, versions] of Map.groupBy(transactions, keyOf)) {
    const highest = versions.reduce((a, b) =>
      b.counter > a.counter || (b.counter === a.counter && b.change > a.change) ? b : a,
    );
    expect(records.find((record) => keyOf(record) === key)).toEqual(highest);

    const lost = conflicts.filter((each) => keyOf(each) === key);
    const editedSince = versions.filter(({ change }) => versions.some(({ replaces }) => replaces === change));
    const accountedFor = [highest, ...lost, ...editedSince].map(({ data }) => content(data));
    for (const { data } of versions) expect(accountedFor, key).toContain(content(data));
    if (editedSince.length === versions.length - 1) expect(lost, 'edits in one line are no conflict').toEqual([]);
  }
  const imported = new Map(transactions.filter(({ data }) => data?.import).map(({ id, data }) => [id, data.in.amount]));
  expect(new Set(imported.values()).size, 'each imported row has one id').toBe(imported.size);
  return conflicts.length;
}

test('three devices end equal and lose no edit, whatever the network, the clocks and the server do', async ({
  devices,
  vaults,
}) => {
  test.setTimeout(RUNS * 15_000);
  const met = { conflicts: 0, trims: 0, refusedAppends: 0 };
  const send = vaults.send;
  vaults.send = async (call) => {
    const reply = await send(call);
    if (call.path.endsWith('/trim') && reply.status === 204) met.trims++;
    if (reply.status === 409) met.refusedAppends++;
    return reply;
  };

  const story = fc.asyncProperty(fc.nat(1e6), fc.array(step, { minLength: 30, maxLength: 50 }), async (seed, steps) => {
    await vaults.wipe();
    await vaults.backUp();
    for (const [index, device] of devices.entries()) await device.reset(seed * 3 + index, TUNING);
    await pair(...devices);
    const [writes, delayed] = [[], []];
    const gates = devices.map((device) => gate(device, vaults, delayed));

    for (const [number, { act, pick, fates, days, ...step }] of steps.entries()) {
      const device = devices[step.device];
      if (act === 'edit') writes.push(...(await device.write(deposit(`own-${pick}`, `${number + 100}`))));
      else if (act === 'import') writes.push(...(await device.importFile(FILES[pick])));
      else if (act === 'clock') await device.setClock(days * 86_400_000);
      else if (act === 'echo') await (delayed.length > 0 && vaults.send(delayed[pick % delayed.length]));
      else if (act === 'sync') {
        for (const fate of fates) if (!(await gates[step.device].pass(fate))) break;
      } else if (act === 'delete' || act === 'annotate') {
        const live = (await device.records()).filter(({ kind, data }) => kind === 'transaction' && data);
        const { kind, id, data } = live[pick % live.length] ?? {};
        const edit = { kind, id, data: act === 'delete' ? null : { ...data, note: `step ${number}` } };
        if (id) writes.push(...(await device.write(edit)));
      } else await vaults[act]();
    }

    for (const { finish } of gates) await finish();
    for (const device of [...devices, ...devices, ...devices]) await device.run();
    const [records, ...others] = await Promise.all(devices.map((device) => device.records()));
    expect(others).toEqual([records, records]);
    const settled = { failure: null, isWaiting: false, isIncomplete: false, heldBack: 0 };
    for (const device of devices) expect(await device.status()).toMatchObject(settled);
    met.conflicts += expectNothingLost(writes, records);

    // The server alone has it all, too.
    const { code } = await devices[0].status();
    await devices[0].reset(seed);
    await devices[0].join(code);
    expect(await devices[0].run()).toMatchObject(settled);
    expect(await devices[0].records()).toEqual(records);
  });
  await fc.assert(story, { seed: SEED, numRuns: RUNS, endOnFailure: true });

  for (const [what, count] of Object.entries(met)) expect(count, what).toBeGreaterThan(0);
});
