import type { Log } from '../log';
import type { Settings } from '../settings';
import type { Store } from '../store/store';

/** What every part of the alerts is built from. */
export interface AlertContext {
  settings: Settings;
  store: Store;
  log: Log;
  now: () => number;
  /** Aborted at shutdown: sends that are under way finish, and no new one starts. */
  signal?: AbortSignal;
}

/** How many records are held in memory at a time, however many are stored. */
export const PAGE = 200;
