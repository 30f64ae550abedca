import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { KeptDays, KeptRecent } from '@core/history/kept-series';
import type { PriceList } from '@core/portfolio/price-list';

export interface Schema extends DBSchema {
  /** Pages of records, as JSON. */
  records: { key: number; value: string };
  prices: { key: 'latest'; value: PriceList };
  /** Past prices, under names such as `closes/bitcoin`, `rates/EUR` and `1w/bitcoin`. */
  series: { key: string; value: KeptDays | KeptRecent };
  /** What belongs to this device alone, and is in no backup. */
  device: { key: string; value: unknown };
}
export type Database = IDBPDatabase<Schema>;

const NAME = 'satchel';
const VERSION = 1;
/** Safari has been known to leave a request to open unanswered. */
const OPEN_TIMEOUT_MS = 8_000;

const CAUSES = {
  full: 'This device has no storage left for Satchel.',
  newer: 'A newer version of Satchel has stored data here. Reload to update.',
  unavailable: 'The browser’s storage is not answering.',
} as const;

export class StorageError extends Error {
  constructor(
    readonly reason: keyof typeof CAUSES,
    cause?: unknown,
  ) {
    super(CAUSES[reason], { cause });
  }
}

let connection: Promise<Database> | null = null;

/**
 * Runs `work`, or throws a `StorageError`. iOS drops connections while an app sleeps, so after a failure it runs once
 * more on a new one: `work` must be safe to repeat.
 */
export async function withDatabase<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
  const attempt = async (): Promise<Result> => {
    try {
      return await work(await (connection ??= open()));
    } catch (error) {
      disconnect();
      throw explain(error);
    }
  };
  return attempt().catch((error: StorageError) => (error.reason === 'unavailable' ? attempt() : Promise.reject(error)));
}

function open(): Promise<Database> {
  const opening = openDB<Schema>(NAME, VERSION, {
    upgrade(database) {
      database.createObjectStore('records');
      database.createObjectStore('prices');
      database.createObjectStore('series');
      database.createObjectStore('device');
    },
    // A newer version in another tab cannot upgrade until this connection is gone.
    blocking: (_current, _wanted, event) => {
      (event.target as IDBDatabase).close();
      connection = null;
    },
    terminated: () => (connection = null),
  });
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new StorageError('unavailable')), OPEN_TIMEOUT_MS);
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function disconnect(): void {
  connection?.then(
    (database) => database.close(),
    () => undefined,
  );
  connection = null;
}

function explain(error: unknown): StorageError {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return new StorageError('full', error);
  return new StorageError(name === 'VersionError' ? 'newer' : 'unavailable', error);
}

/**
 * Waits until a transaction has committed, which alone means saved. If `work` throws half way, what it had written
 * is rolled back; left alone, it would be committed.
 */
export async function commit<Result>(
  transaction: { done: Promise<void>; error: DOMException | null; abort(): void },
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    const [result] = await Promise.all([work(), transaction.done]);
    return result;
  } catch (error) {
    const cause = transaction.error ?? error;
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw cause;
  }
}
