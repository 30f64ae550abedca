import type { Ending, LogEnd } from '@core/sync/api';

interface VaultRecord {
  /** The hash of the vault's id and token. */
  key: string;
  /** Random, and new with every change, so that a change can name the state that it starts from. */
  turn: string;
  madeAt: number;
}

export interface OpenVault extends VaultRecord, LogEnd {
  ending?: undefined;
  first: number;
  /** Where batch `first` starts and batch `head` ends, with all batches of the epoch laid end to end. */
  start: number;
  end: number;
  expiresAt: number;
  /** The last UTC day on which it was used, and how many appends and trims that day had. */
  day: number;
  writes: number;
}

/** Stays for ever, so that devices that missed the news do not upload again. */
export interface Tombstone extends VaultRecord {
  ending: Ending;
}

export type StoredVault = OpenVault | Tombstone;

/** Undefined stands for no vault. */
export interface VaultChange {
  from: StoredVault | undefined;
  to: StoredVault | undefined;
  /** Becomes number `to.head`, and ends at `to.end`. */
  batch?: Buffer;
}

export interface Vaults {
  get(key: string): Promise<StoredVault | undefined>;
  /**
   * Makes the whole change, durably, if the vault is still in the state `from`. Otherwise does nothing and gives false.
   * The batches that `to` no longer keeps are dropped.
   */
  advance(change: VaultChange): Promise<boolean>;
  /**
   * One `PAGE` of batches, numbered on from `number` with no gap and none past `vault.head`. Empty if that batch has been
   * dropped since `vault` was read.
   */
  page(vault: OpenVault, number: number): Promise<Buffer[]>;
  /** Where a batch starts. Undefined if it has been dropped. */
  startOf(vault: OpenVault, number: number): Promise<number | undefined>;
  /** The sum of `roomOf` over all vaults and tombstones. */
  room(): Promise<number>;
  countMadeAfter(time: number): Promise<number>;
  expired(now: number, limit: number): Promise<OpenVault[]>;
  /** Finishes dropping batches where a crash cut that short. */
  sweep(): Promise<void>;
}

/** Roughly what a database spends on names and indexes. Counted, so that tiny records cannot evade the limits. */
export const OVERHEAD_BYTES = { batch: 500, vault: 1_000 } as const;

export function isOpen(vault: StoredVault | undefined): vault is OpenVault {
  return vault !== undefined && !vault.ending;
}

/** What counts against the limit of one vault. */
export function bytesOf({ start, end, first, head }: OpenVault): number {
  return end - start + (head + 1 - first) * OVERHEAD_BYTES.batch;
}

/** What counts against the limit of the whole store. */
export function roomOf(vault: StoredVault | undefined): number {
  return vault ? OVERHEAD_BYTES.vault + (isOpen(vault) ? bytesOf(vault) : 0) : 0;
}

/** The batches of one epoch from `first` up to, but not including, `before`. */
export interface BatchRange {
  epoch: string;
  first: number;
  before: number;
}

export function droppedBy({ from, to }: VaultChange): BatchRange | undefined {
  if (!isOpen(from)) return undefined;
  const before = isOpen(to) ? to.first : from.head + 1;
  return before > from.first ? { epoch: from.epoch, first: from.first, before } : undefined;
}
