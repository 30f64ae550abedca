import type { Log } from '../log';
import type { Settings } from '../settings';
import type { Documents } from '../store/store';
import type { Sources } from './sources/sources';

/** What every part of the market is built from. */
export interface MarketContext {
  settings: Settings;
  sources: Sources;
  documents: Documents;
  log: Log;
  now: () => number;
  /** Aborted at shutdown, when a call that is cut short is not the fault of its source. */
  signal?: AbortSignal;
}

/** The app gives up after 5 s, so every route answers by this time with what it has. */
export const ANSWER_WITHIN_MS = 3_500;

/** How long an answer that is already of use waits for a slower source to improve it. */
export const PATIENCE_MS = 1_500;
