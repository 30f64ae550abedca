import { expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import type { MarketContext } from '../market/context';
import { openSqliteStore } from '../store/sqlite-store';
import { temporaryFolder } from '../testing/world';
import { Shelves } from './shelves';

it('keeps the store bounded whatever is asked for, and never pushes out a major coin', async () => {
  const { documents, close } = openSqliteStore(temporaryFolder());
  onTestFinished(close);
  const sizes = new Map<string, number>();
  const set = (name: string, shelf: unknown[]) => (sizes.set(name, shelf.length), documents.set(name, shelf));
  const context = { documents: { ...documents, set }, log: expect.unreachable } as unknown as MarketContext;
  const fetched: string[] = [];
  const start = () =>
    new Shelves(context, {
      name: 'test',
      schema: z.number(),
      empty: 0,
      join: Math.max,
      countPoints: (points) => points,
      hasOwnShelf: (id) => id === 'major',
      isCurrent: (points) => points > 0,
      update: (draft, id) => {
        fetched.push(id);
        draft.add(id.startsWith('made-up') ? 0 : 1);
        return draft.save();
      },
    });

  const shelves = start();
  await shelves.get('made-up');
  expect(sizes.size).toBe(0);

  await shelves.get('major');
  for (let index = 0; index < 3_000; index++) await shelves.get(`minor-${index}`);
  expect(sizes.size).toBeLessThanOrEqual(513);
  expect(Math.max(...sizes.values())).toBe(4);

  fetched.length = 0;
  const restarted = start();
  expect([await restarted.get('major'), await restarted.get('minor-2999'), fetched]).toEqual([1, 1, []]);
});
