import { Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { SwPush } from '@angular/service-worker';
import { filter, firstValueFrom, map, of, timeout } from 'rxjs';
import { requestTest } from '../../../device/alerts/device-api';
import { Alerts } from '../../data/alerts';
import { Push } from '../../data/push';
import { notSaved } from '../../data/saving';
import { Confirmation } from '../../ui/confirmation';

const ARRIVAL_MS = 40_000;

/** Testing notifications, and taking the device off the server. */
@Component({
  selector: 'app-this-device',
  imports: [MatButton],
  template: `
    @if (alerts.state().token) {
      <h2 class="section-title">This device</h2>
      <div class="stack">
        <p class="muted">The server knows this device’s alerts and where to send them. It knows no amount.</p>
        <div class="actions">
          <button matButton="tonal" type="button" disabledInteractive [disabled]="isTesting()" (click)="test()">
            Send a test
          </button>
          <button matButton type="button" (click)="erase()">Erase from server</button>
        </div>
      </div>
    }
    <p role="status">{{ erasure() || outcome() }}</p>
  `,
  styles: `
    [role='status'] {
      margin-top: 12px;
    }
  `,
})
export class ThisDevice {
  private readonly push = inject(Push);
  private readonly swPush = inject(SwPush);
  private readonly confirmation = inject(Confirmation);
  private readonly wasErased = signal(false);

  protected readonly alerts = inject(Alerts);
  protected readonly outcome = signal('');
  protected readonly isTesting = signal(false);
  protected readonly erasure = computed(() => {
    const { outbox, token } = this.alerts.state();
    if (outbox.some(({ about }) => about === 'erasure')) return 'Erasing is pending until the server can be reached.';
    return this.wasErased() && !token ? 'The server has erased this device.' : '';
  });

  protected async test(): Promise<void> {
    if (this.isTesting()) return;
    this.isTesting.set(true);
    this.outcome.set('Sending…');
    this.outcome.set(await this.runTest().catch((error: Error) => `Not sent. ${error.message}`));
    this.isTesting.set(false);
  }

  protected async erase(): Promise<void> {
    const message =
      'This deletes its alerts and its daily summary, and stops notifications. Holdings and the watchlist stay.';
    if (!(await this.confirmation.ask({ title: 'Erase this device from the server?', message, action: 'Erase' })))
      return;
    this.outcome.set('');
    await this.push.erase().then(
      () => this.wasErased.set(true),
      (error: unknown) => this.outcome.set(notSaved(error)),
    );
  }

  /** A push service's yes means only that it has queued the message, so this also waits to see it come. */
  private async runTest(): Promise<string> {
    await (this.push.state() === 'off' ? this.push.enable() : this.push.repair());
    if (this.push.state() === 'failed') return `Not sent. ${this.push.failure()}`;
    if (!['on', 'connecting'].includes(this.push.state())) return 'Not sent, as this device cannot show notifications.';

    const arrivals = this.swPush.messages.pipe(
      filter(isTest),
      map(() => true),
    );
    const arrival = firstValueFrom(arrivals.pipe(timeout({ first: ARRIVAL_MS, with: () => of(false) })));
    const { accepted, message } = await requestTest(this.alerts.state().token ?? '');
    if (!accepted) return `Not sent. ${message}`;
    this.outcome.set('The push service accepted it. Waiting for it to arrive…');
    return (await arrival)
      ? 'It arrived. If you saw nothing, look at your system’s notification settings.'
      : 'The push service accepted it, but Satchel has not seen it arrive.';
  }
}

function isTest(message: { notification?: { data?: { satchel?: { kind?: string } } } }): boolean {
  return message.notification?.data?.satchel?.kind === 'test';
}
