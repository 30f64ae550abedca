import Database from 'libsql';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '../log';
import { migrate } from './migrations';
import { Sql } from './sql';
import { sqliteAlerts } from './sqlite-alerts';
import { sqliteDevices } from './sqlite-devices';
import { sqliteMessages } from './sqlite-messages';
import { sqliteSummaries } from './sqlite-summaries';
import { sqliteVaults } from './sqlite-vaults';
import type { Store } from './store';

export const DATABASE_FILE = 'satchel.db';

export function openSqliteStore(folder: string): Required<Store> {
  prepareFolder(folder);
  const database = openDatabase(join(resolve(folder), DATABASE_FILE));
  const sql = new Sql(database);
  return {
    documents: {
      get: async (name) => sql.one('SELECT json FROM documents WHERE name = ?', name),
      set: async (name, value) => void sql.run('REPLACE INTO documents VALUES (?, ?)', name, JSON.stringify(value)),
      create: async (name, value) =>
        void sql.run('INSERT OR IGNORE INTO documents VALUES (?, ?)', name, JSON.stringify(value)),
    },
    devices: sqliteDevices(sql),
    alerts: sqliteAlerts(sql),
    summaries: sqliteSummaries(sql),
    messages: sqliteMessages(sql),
    vaults: sqliteVaults(sql),
    async close() {
      // libsql keeps the file open until its statements are collected, so the log would not be folded in.
      database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
      database.close();
    },
  };
}

function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (cause) {
    throw new Error(`Cannot write to the data folder ${folder} (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}

function openDatabase(file: string): Database.Database {
  let database: Database.Database | undefined;
  try {
    database = new Database(file);
    database.exec('PRAGMA busy_timeout = 5000');
    migrate(database);
    database.exec('PRAGMA journal_mode = WAL');
    // A commit then outlives a crash of the process without waiting for the disk. Erased rows are overwritten.
    database.exec('PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON');
    // A burst of messages rewrites the same index pages, so fewer and larger checkpoints write far less.
    database.exec('PRAGMA wal_autocheckpoint = 10000; PRAGMA cache_size = -16000');
    return database;
  } catch (cause) {
    database?.close();
    throw new Error(`Cannot use the database ${file}: ${messageOf(cause)}.`, { cause });
  }
}
