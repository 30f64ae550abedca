import type { Page } from '@core/sync/api';
import { damaged } from '@core/sync/batch';
import { leadsOnFrom, startOf, type Logged, type Position } from '@core/sync/position';
import { open } from './envelope';
import type { Keys } from './keys';
import type { Replica } from './replica';
import type { VaultApi } from './vault-api';

/** More than this in one go is no restored backup, but a server that shows two histories. */
const MAX_RESTARTS = 2;

interface Opened {
  /** Those before the first fault. */
  readonly batches: Logged[];
  readonly fault?: unknown;
  /** The page is sound, but follows another history than the one read so far. */
  readonly isFork?: boolean;
}

/** Reads the log to its end. If it is not the log read before, reads it from the start and queues everything again. */
export async function pull(replica: Replica, api: VaultApi): Promise<void> {
  for (let restarts = 0; ;) {
    const { position } = replica.link;
    const page = await api.pageAfter(position?.head ?? 0);
    const { batches: _sealed, ...vault } = page;
    const from = position ?? startOf(vault);
    const opened = position && !leadsOnFrom(vault, position) ? null : await openPage(api.keys, page, from);
    if (!opened || opened.isFork) {
      if (++restarts > MAX_RESTARTS) throw damaged(from.head + 1);
      await replica.startOver(null);
      continue;
    }

    await replica.takeIn(from, opened.batches, vault);
    if (opened.fault) throw opened.fault;
    const end = opened.batches.at(-1) ?? { number: from.head, digest: from.digest };
    if (end.number === vault.head && end.digest === vault.digest) return;
    if (end.number >= vault.head || opened.batches.length === 0) throw damaged(Math.min(end.number + 1, vault.head));
  }
}

async function openPage(keys: Keys, page: Page, from: Position): Promise<Opened> {
  const batches: Logged[] = [];
  const start = Math.max(from.head + 1, page.first);
  try {
    for (const text of page.batches) {
      const batch = await open(keys, page.epoch, start + batches.length, text);
      const before = batches.at(-1);
      // Only a snapshot makes the batches before it needless.
      const follows = !before && start > from.head + 1 ? batch.snapshot : batch.previous === (before ?? from).digest;
      if (!follows && !before && from.head > 0) return { batches, isFork: true };
      if (!follows) throw damaged(batch.number);
      batches.push(batch);
    }
    return { batches };
  } catch (fault) {
    return { batches, fault };
  }
}
