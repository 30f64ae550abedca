import Database from 'libsql';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '../log';
import { migrate } from './migrations';
import type { Store } from './store';

export const DATABASE_FILE = 'satchel.db';

export function openSqliteStore(folder: string): Store {
  prepareFolder(folder);
  const database = openDatabase(join(resolve(folder), DATABASE_FILE));
  const select = database.prepare('SELECT json FROM documents WHERE name = ?');
  const replace = database.prepare('REPLACE INTO documents (name, json) VALUES (?, ?)');
  return {
    documents: {
      async get(name) {
        const row = select.get(name) as { json: string } | undefined;
        return row && JSON.parse(row.json);
      },
      async set(name, value) {
        replace.run(name, JSON.stringify(value));
      },
    },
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
    return database;
  } catch (cause) {
    database?.close();
    throw new Error(`Cannot use the database ${file}: ${messageOf(cause)}.`, { cause });
  }
}
