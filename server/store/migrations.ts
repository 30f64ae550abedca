import type Database from 'libsql';

/** Append only: a database's `user_version` is the number of these that it has had. */
export const MIGRATIONS: readonly string[] = [
  'CREATE TABLE documents (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT',
];

/** Brings the database up to date in one transaction. One from a newer release is refused before anything is written. */
export function migrate(database: Database.Database, migrations = MIGRATIONS): void {
  database.exec('BEGIN IMMEDIATE');
  try {
    const { user_version: version } = database.prepare('PRAGMA user_version').get() as { user_version: number };
    if (version > migrations.length) {
      throw new Error(`it is from a newer Satchel (version ${version}; this one reads up to ${migrations.length})`);
    }
    for (const migration of migrations.slice(version)) database.exec(migration);
    // Written even when unchanged, so that a read-only file is noticed at start.
    database.exec(`PRAGMA user_version = ${migrations.length}; COMMIT`);
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK');
    throw error;
  }
}
