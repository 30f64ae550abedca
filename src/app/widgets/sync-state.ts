import { Component, computed, inject } from '@angular/core';
import { mdiCloudAlertOutline, mdiCloudCheckOutline, mdiCloudClockOutline, mdiCloudSyncOutline } from '@mdi/js';
import type { FailureReason, SyncOn } from '@core/sync/status';
import { ageOf } from '@core/time/format-time';
import { Clock } from '../data/clock';
import { Sync } from '../data/sync';
import { Icon } from '../ui/icon';

const CAUSES: Record<FailureReason, string> = {
  unreachable: 'no connection',
  refused: 'the server refused',
  full: 'no room on the server',
  unknown: 'the server does not know this code',
  damaged: 'the server’s copy is damaged',
  newer: 'this app needs an update',
  storage: 'trouble on this device',
};

interface State {
  readonly icon: string;
  readonly text: string;
  readonly isTrouble?: boolean;
}

/** How sync stands, in a few words. Empty while it is off. */
@Component({
  selector: 'app-sync-state',
  imports: [Icon],
  host: { '[class.warning]': 'state()?.isTrouble' },
  template: `
    @if (state(); as state) {
      <app-icon [path]="state.icon" /><span data-testid="sync-state">{{ state.text }}</span>
    }
  `,
  styles: `
    :host {
      display: inline-flex;
      align-items: center;
      gap: 0.45em;
      --icon-size: 1.25em;
    }
  `,
})
export class SyncState {
  private readonly sync = inject(Sync);
  private readonly clock = inject(Clock);

  protected readonly state = computed<State | null>(() => {
    const status = this.sync.active();
    if (!status) return null;
    return this.sync.isBusy() ? { icon: mdiCloudSyncOutline, text: 'Syncing…' } : this.atRest(status);
  });

  private atRest({ failure, isWaiting, isIncomplete, heldBack, syncedAt }: SyncOn): State {
    const age = syncedAt === null ? null : this.ageOf(syncedAt);
    if (failure?.reason === 'unreachable') {
      const text = `${isWaiting || !age ? 'Waiting to sync' : `Last synced ${age}`}: ${CAUSES.unreachable}`;
      return { icon: mdiCloudClockOutline, text };
    }
    if (failure) return { icon: mdiCloudAlertOutline, text: `Sync failed: ${CAUSES[failure.reason]}`, isTrouble: true };
    if (isWaiting || isIncomplete || !age) return { icon: mdiCloudClockOutline, text: 'Waiting to sync' };
    if (heldBack) return { icon: mdiCloudAlertOutline, text: `Partly synced ${age}`, isTrouble: true };
    return { icon: mdiCloudCheckOutline, text: `Synced ${age}` };
  }

  /** `time` is by the device's own clock, however wrong, so the corrected one serves only to tick. */
  private ageOf(time: number): string {
    this.clock.now();
    return time > Date.now() ? 'earlier' : ageOf(time, Date.now());
  }
}
