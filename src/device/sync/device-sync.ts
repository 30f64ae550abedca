import { SECRET_BYTES, codeOf, secretOf } from '@core/sync/code';
import { SyncError, type SyncStatus } from '@core/sync/status';
import { exclusively } from '../locks';
import { endingIn, explain } from './failures';
import { keysOf } from './keys';
import { pull } from './pull';
import { TUNING, beginSnapshot, pushNext, type Tuning } from './push';
import { Replica } from './replica';
import { Interrupted, endLink, readLink, startLink } from './stored-link';
import { readSyncStatus } from './stored-status';
import { VaultApi, isRefusal } from './vault-api';

/** How often in a row another device may get in first before this one waits for its next turn. */
const MAX_SETBACKS = 20;

/** All that the user can do with sync. See docs/sync.md. */
export class DeviceSync {
  constructor(private readonly tuning: Tuning = TUNING) {}

  /** Syncs once, if sync is on. A failure is part of the status. */
  async run(): Promise<SyncStatus> {
    const failure = await withReplica((replica) => this.attempt(replica));
    const status = await readSyncStatus();
    // A full disk may have kept the failure itself from being stored.
    return status.isOn && failure ? { ...status, failure } : status;
  }

  turnOn(): Promise<void> {
    return startLink({ code: newCode() }, (current) => current === null);
  }

  /** Throws a `CodeError` or a `SyncError`, and then changes nothing. With no connection, the code is taken on trust. */
  async join(typed: string): Promise<void> {
    const code = codeOf(secretOf(typed));
    await (await apiFor(code)).describe().catch((error: unknown) => {
      if (explain(error).reason !== 'unreachable') throw explain(error);
    });
    await startLink({ code, isJoining: true }, (current) => current !== code);
  }

  stop(): Promise<void> {
    return endLink(null, () => true);
  }

  /** Moves to a new vault and closes the old one. Throws a `SyncError` if it could not begin. */
  async changeCode(): Promise<void> {
    await asking(async (replica) => {
      const { code: old, retiring } = replica.link;
      // The last chance at what other devices sent. A copy that cannot be read is one reason to change the code.
      await pull(replica, await apiFor(old)).catch((error: unknown) => {
        if (!['damaged', 'newer', 'unknown'].includes(explain(error).reason)) throw error;
      });
      const code = newCode();
      await (await apiFor(code)).create();
      await startLink({ code, retiring: [...retiring, old] }, (current) => current === old);
    });
  }

  /** Throws a `SyncError` unless the server confirms it. */
  async erase(): Promise<void> {
    await asking(async (replica) => {
      const { code } = replica.link;
      await retireOldCodes(replica);
      await (await apiFor(code)).end('erased');
      await endLink(null, (current) => current === code);
    });
  }

  private async attempt(replica: Replica): Promise<Failure | null> {
    try {
      await retireOldCodes(replica);
      await this.exchange(replica, await apiFor(replica.link.code));
      await replica.note({ syncedAt: Date.now(), heldBack: replica.heldBack.size, failure: null });
      return null;
    } catch (error) {
      return recordFailure(replica, error);
    }
  }

  private async exchange(replica: Replica, api: VaultApi): Promise<void> {
    const startedAt = replica.link.position?.digest;
    const emptyOutbox = async (): Promise<void> => {
      while (await pushNext(replica, api, this.tuning)) setbacks = 0;
    };
    let setbacks = 0;
    for (;;) {
      try {
        await pull(replica, api);
        replica.tellTabs();
        await emptyOutbox();
        const hasGrown = replica.link.position?.digest !== startedAt;
        if (hasGrown && (await beginSnapshot(replica, api, this.tuning))) await emptyOutbox();
        return;
      } catch (error) {
        if (++setbacks > MAX_SETBACKS) throw error;
        if (isRefusal(error, 'unknown-vault') && !replica.link.isJoining) await api.create();
        else if (!isRefusal(error, 'behind')) throw error;
      }
    }
  }
}

type Failure = Pick<SyncError, 'reason' | 'message'>;

async function recordFailure(replica: Replica, error: unknown): Promise<Failure | null> {
  if (error instanceof Interrupted) return null;
  const ending = endingIn(error);
  if (ending) {
    await endLink(ending, (current) => current === replica.link.code);
    return null;
  }
  const { reason, message } = explain(error);
  await replica.note({ failure: { reason, message } }).catch(() => undefined);
  return { reason, message };
}

async function retireOldCodes(replica: Replica): Promise<void> {
  for (const code of replica.link.retiring) {
    await (await apiFor(code)).end('moved');
    await replica.note({ retiring: replica.link.retiring.filter((other) => other !== code) });
  }
}

/** One tab or worker at a time. Null when sync is off. */
function withReplica<Result>(work: (replica: Replica) => Promise<Result>): Promise<Result | null> {
  return exclusively('sync', async () => {
    const link = await readLink();
    if (!link) return null;
    const replica = new Replica(link);
    return work(replica).finally(() => replica.tellTabs());
  });
}

function asking(work: (replica: Replica) => Promise<void>): Promise<unknown> {
  return withReplica(work).catch((error: unknown) => {
    throw error instanceof Interrupted ? new SyncError('refused', 'Sync was stopped meanwhile.') : explain(error);
  });
}

async function apiFor(code: string): Promise<VaultApi> {
  return new VaultApi(await keysOf(code));
}

function newCode(): string {
  return codeOf(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)));
}
