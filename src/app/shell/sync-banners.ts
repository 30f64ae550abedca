import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { mdiCallSplit, mdiCloudAlertOutline } from '@mdi/js';
import type { SyncOn } from '@core/sync/status';
import { Figures } from '../data/figures';
import { Sample } from '../data/sample';
import { Sync } from '../data/sync';
import { ENDINGS, INCOMPLETE, OLD_CODE_VALID, conflictsText, failureText, heldBackText } from '../data/sync-wording';
import { Icon } from '../ui/icon';
import { Journey } from '../ui/journey';

/** A server that has refused for this long is not just restarting. */
const LASTING_MS = 60 * 60_000;

/** What must not be missed about sync. Being offline is not among it: the price banner says that. */
@Component({
  selector: 'app-sync-banners',
  imports: [Icon, RouterLink],
  template: `
    <!-- Settings says the same at more length. -->
    @if (path() !== '/settings') {
      @if (trouble(); as text) {
        <p class="banner" data-testid="sync-banner">
          <app-icon [path]="icons.mdiCloudAlertOutline" /><span>{{ text }}</span>
          <button type="button" routerLink="/settings" fragment="sync">Details</button>
        </p>
      }
      @if (path() !== '/conflicts' && conflicts(); as text) {
        <p class="banner">
          <app-icon [path]="icons.mdiCallSplit" /><span>{{ text }}</span>
          <button type="button" routerLink="/conflicts">Review</button>
        </p>
      }
    }
  `,
  styleUrl: './banners.scss',
})
export class SyncBanners {
  private readonly sync = inject(Sync);
  private readonly sample = inject(Sample);
  private readonly locale = inject(Figures).locale;

  protected readonly path = inject(Journey).path;
  protected readonly icons = { mdiCallSplit, mdiCloudAlertOutline };
  protected readonly conflicts = computed(() => {
    const count = this.sync.conflictCount();
    return count ? conflictsText(count, this.locale) : '';
  });
  protected readonly trouble = computed(() => {
    const [status, ended] = [this.sync.active(), this.sync.ended()];
    if (!status) return ended ? ENDINGS[ended] : '';
    return [
      needsUser(status) && status.failure && `Not synced. ${failureText(status.failure)}`,
      status.isIncomplete && !this.sample.isOn() && INCOMPLETE,
      status.isOldCodeValid && status.failure && OLD_CODE_VALID,
      status.heldBack > 0 && heldBackText(status.heldBack, this.locale),
    ]
      .filter(Boolean)
      .join(' ');
  });
}

function needsUser({ failure, syncedAt }: SyncOn): boolean {
  if (!failure || failure.reason === 'unreachable') return false;
  return failure.reason !== 'refused' || syncedAt === null || Date.now() - syncedAt > LASTING_MS;
}
