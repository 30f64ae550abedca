import type { LogEnd, Vault } from './api';
import type { Batch } from './batch';

/** How far a device has read the log, and what it learned on the way. */
export interface Position extends LogEnd {
  /** The work of reading the log from its last snapshot, in records. */
  readonly weight: number;
  /** The number of a snapshot that this device began, until it has trimmed the log to it. */
  readonly snapshotAt: number | null;
  /** The writers that have sent only part of what they hold. */
  readonly unfinished: readonly string[];
}

/** A batch as it stands in the log. */
export interface Logged extends Batch {
  readonly number: number;
  readonly digest: string;
}

/** A batch costs a database read even when it is nearly empty. */
const BATCH_WEIGHT = 5;

export function startOf({ epoch }: Vault): Position {
  return { epoch, head: 0, digest: epoch, weight: 0, snapshotAt: null, unfinished: [] };
}

/** False if the log was made anew, put back to an earlier state, or trimmed past what was read. */
export function leadsOnFrom(vault: Vault, position: Position): boolean {
  if (vault.epoch !== position.epoch || vault.head < position.head || vault.first > position.head + 1) return false;
  return vault.head > position.head || vault.digest === position.digest;
}

/** `broughtNews` is false when the device had all of the batch already, as during another's snapshot. */
export function past(position: Position, batch: Logged, reader: string, broughtNews: boolean): Position {
  const isOwn = batch.writer === reader;
  const others = position.unfinished.filter((writer) => writer !== batch.writer);
  const isUnfinished = batch.more && (isOwn || broughtNews || position.unfinished.includes(batch.writer));
  return {
    ...position,
    head: batch.number,
    digest: batch.digest,
    weight: (batch.snapshot ? 0 : position.weight) + batch.records.length + BATCH_WEIGHT,
    unfinished: isUnfinished ? [...others, batch.writer] : others,
  };
}

/** A snapshot stands beside the old log until the trim, so a vault that is filling up gets one sooner. */
export function isWorthCompacting({ weight }: Position, vault: Vault, records: number, slack: number): boolean {
  const growth = vault.bytes > vault.maxBytes / 2 ? 1.25 : 2;
  return weight > records * growth + slack && vault.bytes * (1 + records / weight) < vault.maxBytes;
}
