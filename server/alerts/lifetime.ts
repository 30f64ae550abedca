import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Device } from '../store/alert-store';
import { PAGE, type AlertContext } from './context';

const DAY_MS = 86_400_000;

/** An alert may wait a long time for its price, with the app closed. One that can reach nobody need not. */
const DAYS_KEPT = { reachable: 400, unreachable: 30 };

export function expiryFrom(now: number, isReachable: boolean): number {
  return now + DAY_MS * (isReachable ? DAYS_KEPT.reachable : DAYS_KEPT.unreachable);
}

/** An expiry is left alone until it is off by a twentieth of the time to go, so that most requests and sends write none. */
export function isWorthMoving(device: Device, expiresAt: number, now: number): boolean {
  return Math.abs(expiresAt - device.expiresAt) >= (expiresAt - now) / 20;
}

export async function eraseDeadDevices({ store, now, signal }: AlertContext): Promise<void> {
  while (!signal?.aborted) {
    const dead = await store.devices.expired(now(), PAGE);
    for (const id of dead) await store.devices.erase(id);
    if (dead.length < PAGE) return;
    await letOthersRun();
  }
}
