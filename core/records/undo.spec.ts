import { expect, it } from 'vitest';
import { applyEdit, keyOf, type Edit } from './record';
import { planUndo } from './undo';

const method = (value: string | null): Edit => ({ kind: 'setting', id: 'method', data: value ? { value } : null });

it.each([
  { story: 'nothing has changed it since', now: 'lifo', lost: [] },
  { story: 'another device has gone back already', now: 'fifo', lost: [] },
  { story: 'another device has edited it', now: 'hifo', lost: [method('hifo')] },
  { story: 'another device has deleted it', now: null, lost: [method(null)] },
])('undoes a change when $story', ({ now, lost }) => {
  const written = applyEdit(undefined, method('lifo'), 'mine');
  const current = applyEdit(written, method(now), 'later');
  let count = 0;

  const [restored, ...conflicts] = planUndo(
    new Map([[keyOf(current), current]]),
    { records: [written], undo: [method('fifo')] },
    () => `undo${count++}`,
  );

  expect(restored).toMatchObject({ data: { value: 'fifo' }, counter: 3, replaces: 'later' });
  expect(conflicts.map(({ kind, data }) => [kind, data])).toEqual(lost.map((each) => ['conflict', { lost: each }]));
});
