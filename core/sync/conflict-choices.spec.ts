import { expect, it } from 'vitest';
import type { RecordData } from '../records/record';
import { conflictsIn, keepCurrent, takeLost } from './conflict-choices';

const euro = { kind: 'setting', id: 'currency', data: { value: 'EUR' } };
const yen = { kind: 'setting', id: 'currency', data: { value: 'JPY' } };
const unwatched = { kind: 'watch', id: 'solana', data: null };
const gone = (id: string) => ({ kind: 'conflict', id, data: null });
const listed = (losers: Record<string, RecordData['conflict']['lost']>) =>
  conflictsIn({ conflict: new Map(Object.entries(losers).map(([id, lost]) => [id, { lost }])) });

it('writes the losing version, a deletion too, and closes its conflict', () => {
  expect(takeLost(listed({ a: unwatched, b: euro }))).toEqual([euro, gone('b'), unwatched, gone('a')]);
});

it('leaves a second loser of the same record to be decided', () => {
  expect(takeLost(listed({ b: yen, a: euro }))).toEqual([euro, gone('a')]);
});

it('never writes a version that is not sound, but lets it go', () => {
  const conflicts = listed({ a: { kind: 'price', id: 'solana', data: { amount: 'much' } } });
  expect(takeLost(conflicts)).toEqual([]);
  expect(keepCurrent(conflicts)).toEqual([gone('a')]);
});
