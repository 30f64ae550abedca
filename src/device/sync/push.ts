import { keyOf } from '@core/records/record';
import type { Batch } from '@core/sync/batch';
import { isWorthCompacting, past, type Logged, type Position } from '@core/sync/position';
import { seal } from './envelope';
import type { Replica } from './replica';
import type { VaultApi } from './vault-api';

export interface Tuning {
  /** The JSON to gather for one batch. It is halved until it fits. */
  readonly batchCharacters: number;
  /** How far a log may outgrow its records before that is worth a snapshot. */
  readonly slack: number;
}

export const TUNING: Tuning = { batchCharacters: 900_000, slack: 1_000 };

/** Takes one step toward an empty outbox and a short log. False when there is none left to take. */
export async function pushNext(replica: Replica, api: VaultApi, tuning: Tuning): Promise<boolean> {
  const { position, writer } = replica.link;
  if (!position) return false;
  const { records, hasMore } = await replica.unsent(tuning.batchCharacters);
  // Readers wait for the end of what this device began, even if another has sent the rest since.
  if (records.length === 0 && !position.unfinished.includes(writer)) return trim(replica, api, position);

  for (let count = records.length; ; count = Math.ceil(count / 2)) {
    const more = hasMore || count < records.length;
    const logged = await append(api, position, { writer, more, snapshot: false, records: records.slice(0, count) });
    if (logged) await replica.takeIn(position, [logged]);
    else if (count > 1) continue;
    else if (records[0]) replica.heldBack.add(keyOf(records[0]));
    return true;
  }
}

/** Marks the log, and queues every record to follow the mark. False if the log is short enough as it is. */
export async function beginSnapshot(replica: Replica, api: VaultApi, { slack }: Tuning): Promise<boolean> {
  const { position, vault, writer } = replica.link;
  if (!position || !vault || position.weight <= slack) return false;
  if (!isWorthCompacting(position, vault, await replica.countRecords(), slack)) return false;
  const mark = await append(api, position, { writer, more: false, snapshot: true, records: [] });
  if (mark) await replica.startOver({ ...past(position, mark, writer, false), snapshotAt: mark.number });
  return mark !== null;
}

async function trim(replica: Replica, api: VaultApi, position: Position): Promise<boolean> {
  if (position.snapshotAt === null) return false;
  // Another device's later snapshot may have trimmed further already.
  if (position.snapshotAt > (replica.link.vault?.first ?? 1)) await api.trim(position, position.snapshotAt);
  await replica.note({ position: { ...position, snapshotAt: null } });
  return true;
}

/** Null if the batch is too large. */
async function append(api: VaultApi, position: Position, batch: Batch): Promise<Logged | null> {
  const sealed = await seal(api.keys, position, batch);
  if (sealed) await api.append(position, sealed.text);
  return sealed?.logged ?? null;
}
