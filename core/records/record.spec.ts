import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/properties';
import { TestDevice } from '../testing/test-device';
import { mainCurrencyOf } from './book';
import { applyEdit, supersedes, type Edit, type StoredRecord } from './record';

const setting = (value: string | null): Edit => ({ kind: 'setting', id: 'currency', data: value ? { value } : null });

it('counts each write, names the one it replaced, and keeps fields from a later version', () => {
  const first = applyEdit(undefined, setting('EUR'), 'a');
  expect(first).toEqual({ ...setting('EUR'), counter: 1, change: 'a', replaces: null });
  const later = { ...first, extra: 1 };
  expect(applyEdit(later, setting(null), 'b')).toEqual({
    ...setting(null),
    counter: 2,
    change: 'b',
    replaces: 'a',
    extra: 1,
  });
});

it('undoes with a newer write, so that the undo reaches other devices too', () => {
  const device = new TestDevice().setCurrency('EUR');
  device.write(...device.write(setting(null)));
  expect(device.all).toMatchObject([{ data: { value: 'EUR' }, counter: 3 }]);
});

it('settles on the highest counter and change id, in any order and with repeats', async () => {
  const version = (counter: number, change: string) => ({ counter, change, replaces: null });
  const versions = [version(1, 'z'), version(9, 'z'), version(10, 'B'), version(10, 'a'), version(10, 'a')];
  await fc.assert(
    fc.property(fc.shuffledSubarray(versions, { minLength: versions.length }), (arrivals) => {
      expect(arrivals.reduce((kept, next) => (supersedes(next, kept) ? next : kept))).toEqual(version(10, 'a'));
    }),
    SEEDED,
  );
  expect(supersedes(version(1, 'a'), version(1, 'a'))).toBe(false);
});

it('reads past kinds and currencies that it does not know', () => {
  const unknown = { kind: 'constructor', id: 'x', data: {}, counter: 1, change: 'a', replaces: null };
  const device = new TestDevice().setCurrency('dollars').put([unknown as unknown as StoredRecord]);
  expect(mainCurrencyOf(device.book)).toBe('USD');
});
