import { expect, it } from 'vitest';
import { applyEdit } from '../records/record';
import { faultIn } from '../records/record-schema';
import { BTC, NOON, leg } from '../testing/test-device';
import { merge } from './merge';

function written(over, change, amount, more = {}) {
  const data = amount && { date: NOON, sequence: 1, type: 'deposit', in: leg(BTC, amount), ...more };
  return applyEdit(over, { kind: 'transaction', id: 'row', data }, change);
}

const first = written(undefined, 'first-change', '1');
const imported = (change, more) => written(undefined, change, '1', { import: change, ...more });
const editedTimes = (times) =>
  Array.from({ length: times }).reduce((record, _, n) => written(record, `${n}`.padEnd(20, '-'), '9'), first);

it.each([
  ['a later edit', first, written(first, 'a', '2'), undefined],
  ['an edit 33 writes on', first, editedTimes(33), undefined],
  ['an edit too far on to tell', first, editedTimes(34), '1'],
  ['two edits apart', written(first, 'a', '2'), written(first, 'b', '3'), '2'],
  ['one edit against two', written(first, 'z', '2'), editedTimes(2), '2'],
  ['the same edit on both', written(first, 'a', '2'), written(first, 'b', '2'), undefined],
  ['an edit against a deletion', written(first, 'a', '2'), written(first, 'b', null), '2'],
  ['a deletion against an edit', written(first, 'a', null), written(first, 'b', '3'), null],
  ['one file imported twice', imported('a', { sequence: 7 }), imported('b'), undefined],
  ['one file imported to two accounts', imported('a', { account: 'Cold' }), imported('b'), '1'],
  ['an import against the same one, corrected', imported('z'), written(imported('a'), 'b', '2'), undefined],
])('merges %s the same way from either side', (_, loser, winner, keptAmount) => {
  const merged = merge(loser, winner);
  expect(merge(winner, loser)).toEqual(merged);
  expect(merged.winner).toBe(winner);
  const lost = merged.conflict?.data.lost;
  expect(lost && (lost.data?.in.amount ?? null)).toBe(keptAmount);
  if (merged.conflict) expect(faultIn(merged.conflict)).toBeNull();
});
