import * as z from 'zod/mini';
import { nestsDeeperThan } from '../backup/json-depth';
import { LIMITS } from '../limits';
import type { StoredRecord } from '../records/record';
import { faultIn } from '../records/record-schema';
import { SyncError } from './status';

export const BATCH_VERSION = 1;
/** Of the JSON in one batch. A reader stops unpacking here. */
export const MAX_CONTENT_BYTES = 8_000_000;

/** What is inside a batch. */
export interface Batch {
  /** A random id of the device that sent it. */
  readonly writer: string;
  /** The writer has more to send, so what has come so far may be half of an import. */
  readonly more: boolean;
  /** The writer sends all that it holds after this one, and then trims the log to start here. */
  readonly snapshot: boolean;
  readonly records: readonly StoredRecord[];
}

const batchSchema = z.object({
  writer: z.string(),
  more: z.boolean(),
  snapshot: z.boolean(),
  records: z.array(z.unknown()),
});

/** Readers stop at a record that they cannot read, so one must never be sent. */
export function isSendable(record: StoredRecord, json: string): boolean {
  return faultIn(record) === null && !nestsDeeperThan(`[[${json}]]`, LIMITS.jsonDepth);
}

/** For text that a holder of the key wrote: what does not fit comes from a later version. */
export function readBatch(json: string): Batch {
  const batch = batchSchema.safeParse(parsed(json)).data;
  if (!batch || batch.records.some((record) => faultIn(record) !== null)) throw tooNew();
  return batch as Batch;
}

export function tooNew(): SyncError {
  return new SyncError('newer', 'Another device uses a newer version of Satchel. Update this one to go on syncing.');
}

export function damaged(number: number): SyncError {
  return new SyncError(
    'damaged',
    `The copy on the server was damaged or tampered with at batch ${number}, and was not taken in from there on. ` +
      'Changing the code starts a new copy from this device.',
  );
}

function parsed(json: string): unknown {
  try {
    return nestsDeeperThan(json, LIMITS.jsonDepth) ? null : JSON.parse(json);
  } catch {
    // The caller names the error.
    return null;
  }
}
