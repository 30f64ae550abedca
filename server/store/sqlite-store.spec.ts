import Database from 'libsql';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../testing/world';
import { migrate } from './migrations';
import { DATABASE_FILE, openSqliteStore } from './sqlite-store';

it('makes its folder, and keeps the last value written across a restart', async () => {
  const folder = join(temporaryFolder(), 'new', 'data');
  const first = openSqliteStore(folder);
  await first.documents.set('note', { text: 'old' });
  await first.documents.set('note', { text: '币 new' });
  await first.close();

  const second = openSqliteStore(folder);
  expect(await second.documents.get('note')).toEqual({ text: '币 new' });
  expect(await second.documents.get('other')).toBeUndefined();
  await second.close();
});

it.each([
  {
    story: 'a newer database',
    make(file: string) {
      const database = new Database(file);
      database.exec('CREATE TABLE later (x); PRAGMA user_version = 99');
      database.close();
    },
    says: /from a newer Satchel \(version 99/,
  },
  {
    story: 'another kind of file',
    make: (file: string) => writeFileSync(file, 'text'.repeat(99)),
    says: /not a database/,
  },
])('refuses $story and leaves it as it was', ({ make, says }) => {
  const folder = temporaryFolder();
  const file = join(folder, DATABASE_FILE);
  make(file);
  const before = readFileSync(file);
  expect(() => openSqliteStore(folder)).toThrow(says);
  expect(readFileSync(file).equals(before)).toBe(true);
});

it('runs only the migrations that are new, and all of them or none', () => {
  const database = new Database(':memory:');
  const steps = ['CREATE TABLE steps (n)', 'INSERT INTO steps VALUES (2)', 'INSERT INTO steps VALUES (3)'];
  const state = () => database.prepare('SELECT n, user_version FROM steps, pragma_user_version').raw().all();
  migrate(database, steps.slice(0, 2));
  expect(() => migrate(database, [...steps, 'NOT SQL'])).toThrow('syntax error');
  expect(state()).toEqual([[2, 2]]);
  migrate(database, steps);
  expect(state()).toEqual([
    [2, 3],
    [3, 3],
  ]);
});
