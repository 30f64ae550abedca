import { ipKeyGenerator } from 'express-rate-limit';
import { ApiError } from '../http/errors';
import type { SyncSettings } from '../settings';
import { bytesOf, type OpenVault, type Vaults } from '../store/vault-store';
import { refusal } from './refusals';
import { DAY_MS, dayOf } from './vault-states';

const NEW_VAULTS_PER_ADDRESS = 50;
/** Appends and trims. Without it, a caller who trims what they append could write for ever. */
const WRITES_PER_DAY = 2_000;

/**
 * Keeps strangers from filling the owner's disk or bill. Limits on the whole store are checked before a write, not with
 * it, so the requests under way at that moment can overshoot them.
 */
export class VaultLimits {
  /** In memory only, so that no address is stored. The limit on all new vaults bounds its size. */
  private today = { day: 0, madeBy: new Map<string, number>() };

  constructor(
    private readonly vaults: Vaults,
    private readonly settings: SyncSettings,
    private readonly limitsAddresses: boolean,
  ) {}

  /** Refuses a new vault or tombstone, or counts it against `address`. */
  async admitVault(address: string, now: number): Promise<void> {
    if ((await this.vaults.countMadeAfter(now - DAY_MS)) >= this.settings.newVaultsPerDay) {
      throw refusal('too-many-vaults');
    }
    if (!this.limitsAddresses) return;
    if (this.today.day !== dayOf(now)) this.today = { day: dayOf(now), madeBy: new Map() };
    const network = ipKeyGenerator(address);
    const made = this.today.madeBy.get(network) ?? 0;
    if (made >= NEW_VAULTS_PER_ADDRESS) {
      throw refusal('too-many-vaults', 'Too many sync codes were made from this network today. Try again tomorrow.');
    }
    this.today.madeBy.set(network, made + 1);
  }

  async requireRoom(bytes: number): Promise<void> {
    if ((await this.vaults.room()) + bytes > this.settings.storeBytes) throw refusal('store-full');
  }

  async admitAppend(from: OpenVault, to: OpenVault): Promise<void> {
    const { vaultBytes } = this.settings;
    this.admitWrite(to);
    if (bytesOf(to) > vaultBytes) {
      throw refusal('vault-full', `The copy on the server has reached its limit of ${vaultBytes / 1e6} MB.`);
    }
    await this.requireRoom(bytesOf(to) - bytesOf(from));
  }

  admitWrite(to: OpenVault): void {
    if (to.writes <= WRITES_PER_DAY) return;
    const message = `The server takes ${WRITES_PER_DAY} uploads a day under one sync code. Sync goes on tomorrow.`;
    throw new ApiError(429, 'too-many-writes', message);
  }
}
