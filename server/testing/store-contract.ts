import { randomUUID } from 'node:crypto';
import { beforeEach, describe, expect, it } from 'vitest';
import type { Message, StoredAlert, StoredSummary, Subscription, Trigger } from '../store/alert-store';
import type { Store } from '../store/store';

const rise = (level: string, gauge = 'bitcoin USD price'): Trigger => ({ gauge, direction: 'rise', level });
const fall = (level: string): Trigger => ({ ...rise(level), direction: 'fall' });

const alert = (id: string, trigger: Trigger | null = rise('5'), device = 'ann'): StoredAlert => ({
  device,
  id,
  turn: randomUUID(),
  rule: { coin: 'bitcoin', currency: 'USD', kind: 'above', threshold: '5.000000000000000000001', repeat: false },
  firedAt: null,
  armed: true,
  trigger,
});

const message = (id: string, changes: Partial<Message> = {}): Message => ({
  id,
  turn: randomUUID(),
  device: 'ann',
  about: 'summary',
  content: { kind: 'summary' },
  service: 'one',
  dueAt: 100,
  setbacks: 0,
  expiresAt: 900,
  ...changes,
});

const summary = (device: string, dueAt: number): StoredSummary => ({
  device,
  turn: randomUUID(),
  time: '08:00',
  timeZone: 'UTC',
  dueAt,
  lastDay: null,
});

const subscription = (fingerprint: string): Subscription => ({
  endpoint: `https://push.example.org/${fingerprint}`,
  keys: { p256dh: 'public', auth: 'secret' },
  fingerprint,
  serverKey: 'key',
  locale: 'en',
  site: null,
  gone: false,
  quietUntil: 0,
});

const idsOf = (records: { id: string }[]) => records.map(({ id }) => id).sort();

/** What every store must do. `open` gives two connections to one empty database, and closes them after the test. */
export function describeStoreContract(open: () => Promise<[Store, Store]>) {
  let store: Store;
  let other: Store;
  beforeEach(async () => {
    [store, other] = await open();
    for (const device of ['ann', 'bob']) await store.devices.keep(device, 1_000);
  });

  async function add(...alerts: StoredAlert[]) {
    for (const one of alerts) await store.alerts.add(one, 100);
  }

  /** A message is only ever stored by a step. */
  async function queue(...messages: Message[]) {
    for (const one of messages) {
      const from = alert(randomUUID(), null, one.device);
      await add(from);
      await store.alerts.advance([{ from, to: { ...from, turn: randomUUID() }, message: one }]);
    }
  }

  describe('documents', () => {
    it('keeps the last value set, and the first created', async () => {
      await store.documents.set('set', [[1]]);
      await store.documents.set('set', [['币', null]]);
      await store.documents.create('created', { n: 1 });
      await other.documents.create('created', { n: 2 });
      const values = await Promise.all(['set', 'created', 'absent'].map((name) => other.documents.get(name)));
      expect(values).toEqual([[['币', null]], { n: 1 }, undefined]);
    });
  });

  describe('devices', () => {
    it('keeps the subscription when the expiry moves, and finds the expired', async () => {
      await store.devices.subscribe('ann', subscription('a'));
      await store.devices.keep('ann', 2_000);
      expect(await other.devices.get('ann')).toEqual({ id: 'ann', subscription: subscription('a'), expiresAt: 2_000 });
      expect(await other.devices.count()).toBe(2);
      expect(await other.devices.expired(1_999, 9)).toEqual(['bob']);
      expect(await other.devices.expired(2_000, 1)).toHaveLength(1);
    });

    it('gives a subscription to the last device that registered it', async () => {
      for (const device of ['ann', 'bob', 'bob']) await store.devices.subscribe(device, subscription('a'));
      expect((await other.devices.get('ann'))?.subscription).toBeNull();
      expect((await other.devices.get('bob'))?.subscription).toEqual(subscription('a'));
    });

    it('amends only the subscription that the news is about', async () => {
      await store.devices.subscribe('ann', subscription('new'));
      await store.devices.amend('ann', 'old', { gone: true, expiresAt: 1 });
      await store.devices.amend('ann', 'new', { quietUntil: 7 });
      await store.devices.amend('nobody', 'new', { gone: true });
      const amended = { ...subscription('new'), quietUntil: 7 };
      expect(await other.devices.get('ann')).toEqual({ id: 'ann', subscription: amended, expiresAt: 1_000 });
      expect(await other.devices.get('nobody')).toBeUndefined();
    });

    it('erases all of one device and nothing of another', async () => {
      await queue(message('m1'), message('m2', { device: 'bob' }));
      for (const device of ['ann', 'bob']) await store.summaries.set(summary(device, 1));
      await store.devices.erase('ann');
      await store.devices.erase('ann');
      const holdings = async (id: string) => [
        Boolean(await other.devices.get(id)),
        Boolean(await other.summaries.get(id)),
        (await other.alerts.list(id)).length,
        (await other.messages.list(id)).length,
      ];
      expect(await holdings('ann')).toEqual([false, false, 0, 0]);
      expect(await holdings('bob')).toEqual([true, true, 1, 1]);
    });
  });

  describe('alerts', () => {
    it('adds each id once for each device, up to the limit', async () => {
      const first = alert('a');
      const results = [];
      for (const one of [first, alert('a'), alert('b'), alert('c'), alert('a', null, 'bob')]) {
        results.push(await store.alerts.add(one, 2));
      }
      expect(results).toEqual(['added', 'exists', 'added', 'full', 'added']);
      await store.alerts.remove('bob', 'a');
      expect([await other.alerts.get('ann', 'a'), await other.alerts.get('bob', 'a')]).toEqual([first, undefined]);
    });

    it('finds those reached on one gauge from one side, the level itself included', async () => {
      await add(
        ...['3', '5', '7'].flatMap((level) => [alert(`r${level}`, rise(level)), alert(`f${level}`, fall(level))]),
      );
      await add(alert('spent', null), alert('elsewhere', rise('1', 'bitcoin EUR price')));
      expect(idsOf(await other.alerts.reached(rise('5'), 9))).toEqual(['r3', 'r5']);
      expect(idsOf(await other.alerts.reached(fall('5'), 9))).toEqual(['f5', 'f7']);
      expect(await other.alerts.reached(rise('9'), 2)).toHaveLength(2);
    });

    it('names the nearest trigger on each side, also after one has moved nearer', async () => {
      const [far, euro] = [alert('a', rise('8')), rise('1', 'usd.e EUR move')];
      await add(far, alert('b', rise('7')), alert('c', fall('2')), alert('d', fall('3')));
      await add(alert('e', euro), alert('spent', null));
      expect(new Set(await other.alerts.nearest())).toEqual(new Set([rise('7'), fall('3'), euro]));
      await store.alerts.advance([{ from: far, to: alert('a', fall('4')) }]);
      expect(new Set(await other.alerts.nearest())).toEqual(new Set([rise('7'), fall('4'), euro]));
    });

    it('no longer finds an alert that has fired for good, but still the one behind it', async () => {
      const from = alert('a', rise('5'));
      await add(from, alert('b', rise('7')));
      await store.alerts.advance([{ from, to: alert('a', null) }]);
      expect(idsOf(await other.alerts.reached(rise('9'), 9))).toEqual(['b']);
      expect(await other.alerts.nearest()).toEqual([rise('7')]);
    });

    it('lets one of two racers take a turn, and queues only its message', async () => {
      const from = alert('a');
      await add(from);
      const steps = ['m0', 'm1'].map((id) => ({ from, to: alert('a', null), message: message(id) }));
      const taken = await Promise.all([store.alerts.advance([steps[0]]), other.alerts.advance([steps[1]])]);
      expect(taken.toSorted()).toEqual([0, 1]);
      const winner = steps[taken.indexOf(1)];
      expect(await store.alerts.list('ann')).toEqual([winner.to]);
      expect(await store.messages.list('ann')).toEqual([winner.message]);
    });

    it('does not advance an alert that was removed or made anew, but takes the other steps', async () => {
      const alerts = ['removed', 'remade', 'kept'].map((id) => alert(id));
      await add(...alerts);
      for (const id of ['removed', 'remade']) await other.alerts.remove('ann', id);
      await add(alert('remade'));
      const steps = alerts.map((from) => ({ from, to: alert(from.id, null), message: message(from.id) }));
      expect(await store.alerts.advance(steps)).toBe(1);
      expect(idsOf(await store.alerts.list('ann'))).toEqual(['kept', 'remade']);
      expect(idsOf(await store.messages.list('ann'))).toEqual(['kept']);
    });
  });

  describe('summaries', () => {
    it('finds those due, and lets one of two racers take a turn', async () => {
      const from = summary('ann', 100);
      for (const one of [from, summary('bob', 101)]) await store.summaries.set(one);
      expect(await other.summaries.due(100, 9)).toEqual([from]);
      const race = [store, other].map((racer, index) =>
        racer.summaries.advance([{ from, to: summary('ann', 200), message: message(`m${index}`) }]),
      );
      expect((await Promise.all(race)).toSorted()).toEqual([0, 1]);
      expect(await store.messages.list('ann')).toHaveLength(1);
      await store.summaries.remove('bob');
      expect(await other.summaries.due(199, 9)).toEqual([]);
    });

    it('does not advance one that was set anew', async () => {
      const [from, anew] = [summary('ann', 100), summary('ann', 300)];
      for (const one of [from, anew]) await store.summaries.set(one);
      expect(await other.summaries.advance([{ from, to: summary('ann', 200) }])).toBe(0);
      expect(await other.summaries.get('ann')).toEqual(anew);
    });
  });

  describe('messages', () => {
    it('lists what is due by service, the longest due first', async () => {
      await queue(message('a', { dueAt: 100 }), message('b', { dueAt: 9 }), message('c', { dueAt: 101 }));
      await queue(message('d', { service: 'two' }), message('e', { service: 'three', dueAt: 101 }));
      expect((await other.messages.dueServices(100)).toSorted()).toEqual(['one', 'two']);
      expect((await other.messages.due('one', 100, 9)).map(({ id }) => id)).toEqual(['b', 'a']);
      expect(idsOf(await other.messages.due('one', 999, 1))).toEqual(['b']);
    });

    it('lets one of two racers claim a message, and nobody bring a removed one back', async () => {
      const [from, to] = [message('a'), message('a', { dueAt: 500 })];
      await queue(from);
      const claims = await Promise.all([store, other].map((racer) => racer.messages.advance(from, to)));
      expect(claims.toSorted()).toEqual([false, true]);
      expect(await store.messages.dueServices(499)).toEqual([]);
      await store.messages.remove('a');
      expect(await other.messages.advance(to, message('a'))).toBe(false);
      expect(await other.messages.list('ann')).toEqual([]);
    });
  });
}
