import type Database from 'libsql';

/** Append only: a database's `user_version` is the number of these that it has had. */
export const MIGRATIONS: readonly string[] = [
  'CREATE TABLE documents (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT',
  // A record is stored as JSON. The columns that queries need are computed from it, so the two cannot disagree.
  `CREATE TABLE devices (
     id TEXT PRIMARY KEY,
     expires_at INTEGER NOT NULL,
     subscription TEXT,
     fingerprint TEXT AS (subscription ->> 'fingerprint')
   ) STRICT;
   CREATE INDEX devices_by_expiry ON devices (expires_at);
   CREATE INDEX devices_by_fingerprint ON devices (fingerprint);

   CREATE TABLE alerts (
     json TEXT NOT NULL,
     device TEXT AS (json ->> 'device'),
     id TEXT AS (json ->> 'id'),
     turn TEXT AS (json ->> 'turn'),
     gauge TEXT AS (json ->> '$.trigger.gauge'),
     direction TEXT AS (json ->> '$.trigger.direction'),
     level TEXT AS (json ->> '$.trigger.level'),
     UNIQUE (device, id)
   ) STRICT;
   CREATE INDEX alerts_by_trigger ON alerts (gauge, direction, level);

   CREATE TABLE summaries (
     json TEXT NOT NULL,
     device TEXT AS (json ->> 'device') UNIQUE,
     turn TEXT AS (json ->> 'turn'),
     due_at INTEGER AS (json ->> 'dueAt')
   ) STRICT;
   CREATE INDEX summaries_by_due_time ON summaries (due_at);

   CREATE TABLE messages (
     json TEXT NOT NULL,
     id TEXT AS (json ->> 'id') UNIQUE,
     turn TEXT AS (json ->> 'turn'),
     device TEXT AS (json ->> 'device'),
     service TEXT AS (json ->> 'service'),
     due_at INTEGER AS (json ->> 'dueAt')
   ) STRICT;
   CREATE INDEX messages_by_device ON messages (device);
   CREATE INDEX messages_by_due_time ON messages (service, due_at)`,
  `CREATE TABLE vaults (
     json TEXT NOT NULL,
     key TEXT AS (json ->> 'key') UNIQUE,
     made_at INTEGER AS (json ->> 'madeAt'),
     expires_at INTEGER AS (json ->> 'expiresAt')
   ) STRICT;
   CREATE INDEX vaults_by_age ON vaults (made_at);
   CREATE INDEX vaults_by_expiry ON vaults (expires_at);

   CREATE TABLE batches (
     epoch TEXT NOT NULL,
     number INTEGER NOT NULL,
     start INTEGER NOT NULL,
     bytes BLOB NOT NULL,
     UNIQUE (epoch, number)
   ) STRICT;

   CREATE TABLE vault_room (bytes INTEGER NOT NULL) STRICT;
   INSERT INTO vault_room VALUES (0)`,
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
