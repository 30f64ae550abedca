import type { Ending, LogEnd, Page, Vault } from '@core/sync/api';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { ApiError } from '../http/errors';
import { DEFAULT_SYNC, type Settings, type SyncSettings } from '../settings';
import { bytesOf, OVERHEAD_BYTES, type OpenVault, type StoredVault, type Vaults } from '../store/vault-store';
import { refusal } from './refusals';
import { VaultLimits } from './vault-limits';
import { appended, newVault, renewed, tombstone, trimmed } from './vault-states';

const MOST_TRIES = 20;
const EXPIRED_AT_ONCE = 100;

/** Keeps each vault's numbered log of batches, which it cannot read. Any number of servers may share the store. */
export class VaultKeeper {
  private readonly settings: SyncSettings;
  private readonly limits: VaultLimits;

  constructor(
    private readonly vaults: Vaults,
    { sync = DEFAULT_SYNC, rateLimit }: Settings,
    private readonly now: () => number,
  ) {
    this.settings = sync;
    this.limits = new VaultLimits(vaults, sync, rateLimit > 0);
  }

  get isOn(): boolean {
    return this.settings.isOn;
  }

  /** Makes the vault if there is none. */
  open(key: string, address: string): Promise<Vault> {
    return this.untilSettled(key, async (stored) => {
      if (stored) {
        const vault = await this.use(stored);
        return vault && this.describe(vault);
      }
      await this.limits.requireRoom(OVERHEAD_BYTES.vault);
      await this.limits.admitVault(address, this.now());
      const to = newVault(key, this.now(), this.settings.idleDays);
      return (await this.vaults.advance({ from: undefined, to })) && this.describe(to);
    });
  }

  pull(key: string, after: number): Promise<Page> {
    return this.untilSettled(key, async (stored) => {
      const vault = await this.use(stored);
      if (!vault) return false;
      if (after >= vault.head) return { ...this.describe(vault), batches: [] };
      const batches = await this.vaults.page(vault, Math.max(after + 1, vault.first));
      if (batches.length === 0) return false;
      return { ...this.describe(vault), batches: batches.map((batch) => batch.toString('base64url')) };
    });
  }

  async append(key: string, end: LogEnd, batch: Buffer): Promise<void> {
    await this.untilSettled(key, async (stored) => {
      const from = await this.use(stored);
      if (!from) return false;
      requireEnd(from, end);
      const to = appended(from, batch);
      await this.limits.admitAppend(from, to);
      return this.vaults.advance({ from, to, batch });
    });
  }

  async trim(key: string, end: LogEnd, first: number): Promise<void> {
    await this.untilSettled(key, async (stored) => {
      const from = await this.use(stored);
      if (!from) return false;
      requireEnd(from, end);
      if (first <= from.first) return true;
      const start = await this.vaults.startOf(from, first);
      if (start === undefined) return false;
      const to = trimmed(from, first, start);
      this.limits.admitWrite(to);
      return this.vaults.advance({ from, to });
    });
  }

  async erase(key: string, ending: Ending, address: string): Promise<void> {
    await this.untilSettled(key, async (from) => {
      if (from?.ending) return true;
      if (!from) await this.limits.admitVault(address, this.now());
      return this.vaults.advance({ from, to: tombstone(key, from?.madeAt ?? this.now(), ending) });
    });
  }

  /** Leaves no tombstone, so a device that comes back uploads again. */
  async dropIdle(signal?: AbortSignal): Promise<void> {
    await this.vaults.sweep();
    let idle: OpenVault[];
    do {
      idle = await this.vaults.expired(this.now(), EXPIRED_AT_ONCE);
      for (const from of idle) {
        if (signal?.aborted) return;
        await this.vaults.advance({ from, to: undefined });
        await letOthersRun();
      }
    } while (idle.length === EXPIRED_AT_ONCE);
  }

  /** `attempt` gives false when another request changed the vault under it, and then runs again on the new state. */
  private async untilSettled<T>(
    key: string,
    attempt: (stored: StoredVault | undefined) => Promise<T | false>,
  ): Promise<T> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const result = await attempt(await this.vaults.get(key));
      if (result !== false) return result;
    }
    throw new ApiError(503, 'busy', 'The copy on the server keeps changing. Try again.');
  }

  /** Requires an open vault, and puts off its expiry. */
  private async use(from: StoredVault | undefined): Promise<OpenVault | false> {
    if (!from) throw refusal('unknown-vault');
    if (from.ending) throw refusal(`vault-${from.ending}`);
    const to = renewed(from, this.now(), this.settings.idleDays);
    return (to === from || (await this.vaults.advance({ from, to }))) && to;
  }

  private describe(vault: OpenVault): Vault {
    const { epoch, head, digest, first } = vault;
    const expiresAt = new Date(vault.expiresAt).toISOString();
    return { epoch, head, digest, first, bytes: bytesOf(vault), maxBytes: this.settings.vaultBytes, expiresAt };
  }
}

function requireEnd(vault: OpenVault, { epoch, head, digest }: LogEnd): void {
  if (vault.epoch !== epoch || vault.head !== head || vault.digest !== digest) throw refusal('behind');
}
