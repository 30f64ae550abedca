import CRC32 from 'crc-32';
import { BOOKKEEPING, descendsFrom, keyOf, supersedes, type StoredRecord } from '../records/record';
import { isSameData } from '../records/same-data';

export interface Merged {
  readonly winner: StoredRecord;
  /** Keeps the other copy, if the two were written apart and differ. */
  readonly conflict: StoredRecord | null;
}

export function merge(mine: StoredRecord | undefined, theirs: StoredRecord): Merged {
  if (!mine) return { winner: theirs, conflict: null };
  const [winner, loser] = supersedes(theirs, mine) ? [theirs, mine] : [mine, theirs];
  return { winner, conflict: isConflict(winner, loser) ? conflictOver(loser) : null };
}

function isConflict(winner: StoredRecord, loser: StoredRecord): boolean {
  if (winner.change === loser.change || descendsFrom(winner, loser) || BOOKKEEPING.includes(loser.kind)) return false;
  // The same row came from a file on both devices, and only one of them went on to change it.
  const isAsImported = loser.kind === 'transaction' && loser.counter === 1 && loser.data?.import !== undefined;
  if (isAsImported && winner.counter > 1) return false;
  // A row that an import linked into a transfer at once starts as a tombstone, which nobody chose.
  if (loser.counter === 1 && loser.kind === 'transaction' && (!loser.data || (isAsImported && !winner.data)))
    return false;
  return !isSameData(whatUserSees(winner), whatUserSees(loser));
}

function whatUserSees({ kind, data }: StoredRecord): unknown {
  if (kind !== 'transaction' || !data) return data;
  return { ...data, sequence: undefined, import: undefined, linked: undefined };
}

/** Made from the loser alone, so that every device that meets the conflict writes the very same record. */
function conflictOver(loser: StoredRecord): StoredRecord {
  const { kind, id, data, change } = loser;
  return {
    kind: 'conflict',
    id: `${change.slice(0, 100)}.${(CRC32.str(keyOf(loser)) >>> 0).toString(36)}`,
    data: { lost: { kind, id, data } },
    counter: 1,
    change,
    replaces: null,
  };
}
