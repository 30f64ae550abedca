import { expect, it } from 'vitest';
import { bodyOf, repairOf, withFiring, type DeviceAlert } from './device-alert';

const rule = { coin: 'bitcoin', currency: 'EUR', kind: 'above', threshold: '70000', repeat: true } as const;
const [MONDAY, TUESDAY] = ['2026-03-09T10:00:00.000Z', '2026-03-10T10:00:00.000Z'];
const mine = (changes = {}): DeviceAlert => ({
  ...{ id: 'a', rule, symbol: 'BTC', name: 'Bitcoin', createdAt: MONDAY },
  ...{ firedAt: null, armed: true, refusal: null, isRemoved: false, ...changes },
});
const theirs = (changes = {}) => ({ ...rule, id: 'a', firedAt: null, armed: true, ...changes });
const fired = (firedAt: string) => ({ firedAt, armed: false });

it.each([
  { story: 'both agree', device: [mine()], server: [theirs()], toSend: [] },
  { story: 'the server lost it', device: [mine()], server: [], toSend: ['a'] },
  { story: 'the server refused it', device: [mine({ refusal: 'No.' })], server: [], toSend: [] },
  { story: 'a removal got lost', device: [mine({ id: 'b' })], server: [theirs()], toSend: ['a', 'b'] },
  { story: 'an old backup has it unfired', device: [mine(fired(MONDAY))], server: [theirs()], toSend: ['a'] },
  { story: 'it fired unseen', device: [mine()], server: [theirs(fired(MONDAY))], toSend: [] },
])('sends $toSend when $story', ({ device, server, toSend }) => {
  expect(repairOf(device, server).toSend).toEqual(toSend);
});

it('learns of a firing and of re-arming, and keeps a firing that the server forgot', () => {
  expect(repairOf([mine(fired(MONDAY))], [theirs(fired(TUESDAY))]).updated).toEqual([mine(fired(TUESDAY))]);
  expect(repairOf([mine(fired(MONDAY))], [theirs({ firedAt: MONDAY })]).updated).toEqual([mine({ firedAt: MONDAY })]);
  expect(repairOf([mine({ firedAt: MONDAY })], [theirs()]).updated).toEqual([mine({ firedAt: MONDAY })]);
});

it('uploads a fired alert as fired, and a re-armed one as new', () => {
  expect(bodyOf(mine(fired(MONDAY)))).toEqual({ ...rule, firedAt: MONDAY });
  expect(bodyOf(mine({ firedAt: MONDAY }))).toEqual(rule);
});

it('is not disarmed by a message that comes twice', () => {
  expect(withFiring(mine({ firedAt: MONDAY }), MONDAY).armed).toBe(true);
  expect(withFiring(mine({ firedAt: MONDAY }), TUESDAY)).toEqual(mine(fired(TUESDAY)));
});
