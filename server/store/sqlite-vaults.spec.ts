import Database from 'libsql';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { newVault } from '../sync/vault-states';
import { describeVaultContract } from '../testing/vault-contract';
import { createWorld, temporaryFolder } from '../testing/world';
import { migrate, MIGRATIONS } from './migrations';
import { Sql } from './sql';
import { DATABASE_FILE, openSqliteStore } from './sqlite-store';

function open(folder: string) {
  const store = openSqliteStore(folder);
  onTestFinished(store.close);
  return store;
}

describeVaultContract(async () => {
  const world = await createWorld();
  return { ...world, openStore: () => open(world.dataDir) };
});

it('adds vaults to a database from before sync', async () => {
  const folder = temporaryFolder();
  const old = new Database(join(folder, DATABASE_FILE));
  migrate(old, MIGRATIONS.slice(0, 2));
  old.exec(`INSERT INTO documents VALUES ('note', '"kept"')`);
  old.close();

  const { documents, vaults } = open(folder);
  await vaults.advance({ from: undefined, to: newVault('key', 0, 1) });
  expect([await documents.get('note'), await vaults.room()]).toEqual(['kept', 1_000]);
});

it('waits for the disk in a durable transaction, and only there', () => {
  const database = new Database(join(temporaryFolder(), DATABASE_FILE));
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
  const sql = new Sql(database);
  const level = () => ['off', 'normal', 'full'][sql.one<number>('SELECT synchronous AS json FROM pragma_synchronous')];
  expect([level(), sql.durableTransaction(level), level()]).toEqual(['normal', 'full', 'normal']);
  expect(() => sql.durableTransaction(() => sql.run('NOT SQL'))).toThrow('syntax error');
  expect(level()).toBe('normal');
  database.close();
});
