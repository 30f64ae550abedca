import { Component, computed, inject, input, model, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { SyncOn } from '@core/sync/status';
import { Clock } from '../../../data/clock';
import { Figures } from '../../../data/figures';
import { Sync } from '../../../data/sync';
import { INCOMPLETE, OLD_CODE_VALID, failureText, heldBackText } from '../../../data/sync-wording';
import { Updates } from '../../../pwa/updates';
import { Confirmation, type Question } from '../../../ui/confirmation';
import { Notices } from '../../../ui/notices';
import { SyncState } from '../../../widgets/sync-state';
import { CodeCard } from './code-card';

const NEARLY_FULL = 0.8;
const SOON_MS = 30 * 86_400_000;

/** Sync while it is on: how it stands, its code, and the ways to end it. */
@Component({
  selector: 'app-sync-details',
  imports: [CodeCard, MatButton, SyncState],
  host: { class: 'stack' },
  templateUrl: './sync-details.html',
  styles: `
    .headline {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      font-size: 0.9375rem;
      font-weight: 600;
    }
    .headline button {
      flex: none;
    }
    [role='status']:empty {
      margin-top: -12px;
    }
  `,
})
export class SyncDetails {
  private readonly clock = inject(Clock);
  private readonly confirmation = inject(Confirmation);
  private readonly notices = inject(Notices);
  private readonly updates = inject(Updates);

  readonly status = input.required<SyncOn>();
  readonly showsCode = model(false);

  protected readonly sync = inject(Sync);
  protected readonly figures = inject(Figures);
  protected readonly failureText = failureText;
  protected readonly isBusy = signal(false);
  protected readonly refusal = signal('');
  protected readonly expiresSoon = computed(
    () => Date.parse(this.status().vault?.expiresAt ?? '') - this.clock.now() < SOON_MS,
  );
  protected readonly warnings = computed(() => {
    const { isIncomplete, isOldCodeValid, heldBack, vault } = this.status();
    const isNearlyFull = vault !== null && vault.bytes >= vault.maxBytes * NEARLY_FULL;
    return [
      isIncomplete && INCOMPLETE,
      isOldCodeValid && OLD_CODE_VALID,
      heldBack > 0 && heldBackText(heldBack, this.figures.locale),
      isNearlyFull &&
        `Your copy takes ${this.size(vault.bytes)} of the ${this.size(vault.maxBytes)} allowed. ` +
          'Changing the code starts a new one, without the history of edits.',
    ].filter((warning) => typeof warning === 'string');
  });

  protected async stop(): Promise<void> {
    const unsent = this.status().isWaiting ? ' Its latest changes have not reached your other devices.' : '';
    const message = `This device keeps its holdings and forgets the code, which you need to join again.${unsent}`;
    if (await this.onceConfirmed({ title: 'Stop sync on this device?', message, action: 'Stop' }, 'stop')) {
      this.notices.show('Sync is off on this device');
    }
  }

  protected async changeCode(): Promise<void> {
    const message =
      'The old code stops working for good, which shuts out a lost device. Every other device keeps what it holds now, and must join again with the new code.';
    if (await this.onceConfirmed({ title: 'Change the code?', message, action: 'Change' }, 'changeCode')) {
      this.showsCode.set(true);
      this.notices.show('This is your new code');
    }
  }

  protected async erase(): Promise<void> {
    const message = 'Sync stops on every device, and the code never works again. Each device keeps what it holds now.';
    if (await this.onceConfirmed({ title: 'Erase the copy on the server?', message, action: 'Erase' }, 'erase')) {
      this.notices.show('The copy on the server is erased');
    }
  }

  protected async update(): Promise<void> {
    // With no service worker in charge, a reload fetches the latest version by itself.
    if (!this.updates.canCheck() || (await this.updates.check()) === 'ready') this.updates.apply();
    else this.notices.show('No update could be fetched just now. Try again later.');
  }

  /** Resolves to whether it was done. */
  private async onceConfirmed(question: Question, command: 'stop' | 'changeCode' | 'erase'): Promise<boolean> {
    if (this.isBusy() || !(await this.confirmation.ask(question))) return false;
    this.refusal.set('');
    this.isBusy.set(true);
    await this.sync[command]().catch((error: Error) => this.refusal.set(error.message));
    this.isBusy.set(false);
    return !this.refusal();
  }

  private size(bytes: number): string {
    const [count, unit] = bytes < 1e6 ? [bytes / 1e3, 'kilobyte'] : [bytes / 1e6, 'megabyte'];
    return count.toLocaleString(this.figures.locale, { style: 'unit', unit, maximumFractionDigits: 1 });
  }
}
