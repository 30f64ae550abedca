import { Service, inject, signal } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';
import { concatMap, filter, fromEvent, interval, merge } from 'rxjs';
import { reportBroken } from '../../boot/app-events';
import { readOfflineCopy } from '../../workers/offline-copy';
import { Notices } from '../ui/notices';
import { becameVisible } from './became-visible';
import { runningBuild } from './build';

export type UpdateCheck = 'current' | 'ready' | 'failed' | 'unreachable';

const CHECK_EVERY_MS = 60 * 60_000;

/** Finds new versions and offers them. It never reloads by itself. */
@Service()
export class Updates {
  private readonly worker = inject(SwUpdate);
  private readonly notices = inject(Notices);
  private readonly isWaiting = signal(false);

  readonly isReady = this.isWaiting.asReadonly();

  constructor() {
    if (!this.worker.isEnabled) return;
    this.worker.unrecoverable.subscribe(reportBroken);
    this.worker.versionUpdates
      .pipe(filter(({ type }) => type === 'VERSION_READY' || type === 'NO_NEW_VERSION_DETECTED'))
      .subscribe(() => void this.offerIfNewer());
    // Angular itself checks only on a page load, which an installed app may not see for weeks.
    merge(becameVisible(), fromEvent(window, 'online'), interval(CHECK_EVERY_MS))
      // In turn, since a check that is under way may be one that the lost connection is about to fail.
      .pipe(concatMap(() => this.check()))
      .subscribe();
  }

  /** False after a forced reload, when the page bypasses the worker and Angular would wait for it for ever. */
  canCheck(): boolean {
    return this.worker.isEnabled && navigator.serviceWorker.controller !== null;
  }

  /** `checkForUpdate()` answers false for "no update", "offline" and "failed" alike; the events tell them apart. */
  async check(): Promise<UpdateCheck> {
    if (!this.canCheck()) return 'failed';

    let outcome: UpdateCheck = 'unreachable';
    const events = this.worker.versionUpdates.subscribe(({ type }) => {
      outcome = type === 'VERSION_INSTALLATION_FAILED' ? 'failed' : 'current';
    });
    await this.worker.checkForUpdate().catch(() => (outcome = 'failed'));
    events.unsubscribe();
    await this.offerIfNewer();
    return this.isReady() ? 'ready' : outcome;
  }

  /** A reload, as `activateUpdate()` would swap the files under the running code and break its lazy chunks. */
  apply(): void {
    location.reload();
  }

  /**
   * Compares builds in place of trusting VERSION_READY, which is also sent for a rebuild of the same sources, and is
   * not sent to a tab that opened after a failed update.
   */
  private async offerIfNewer(): Promise<void> {
    const copy = await readOfflineCopy().catch(() => null);
    const isNewer = copy?.missing.length === 0 && copy.manifest.appData?.id !== runningBuild().id;
    if (!isNewer || this.isWaiting()) return;
    this.isWaiting.set(true);
    this.notices.pin('A new version is ready', { label: 'Update now', run: () => this.apply() });
  }
}
