import { Service, computed, inject, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { SwPush } from '@angular/service-worker';
import { filter, merge } from 'rxjs';
import { holds, readingOf } from '@core/alerts/condition';
import { fetchPushKey } from '../../device/alerts/device-api';
import { repairDevice } from '../../device/alerts/repair';
import { subscribe } from '../../device/alerts/subscription';
import { Refused, Unreachable } from '../../device/api';
import { becameVisible } from '../pwa/became-visible';
import { Install } from '../pwa/install';
import { Alerts } from './alerts';
import { PriceRefresh } from './price-refresh';
import { Prices } from './prices';

export type PushState =
  'insecure' | 'install-first' | 'unsupported' | 'denied' | 'off' | 'connecting' | 'failed' | 'on';

/** Notifications on this device: the permission, the subscription, and keeping the server in step with both. */
@Service()
export class Push {
  private readonly alerts = inject(Alerts);
  private readonly prices = inject(Prices);
  private readonly install = inject(Install);
  private readonly isSupported = inject(SwPush).isEnabled && 'PushManager' in window && 'Notification' in window;
  private readonly permission = signal(this.readPermission());
  private readonly isSubscribed = signal(false);
  private readonly problem = signal('');
  private pushManager: PushManager | null = null;
  private key: string | null = null;
  private isDue = true;

  readonly failure = this.problem.asReadonly();
  readonly state = computed((): PushState => {
    if (!isSecureContext) return 'insecure';
    if (!this.isSupported) return this.install.needsIosHelp() ? 'install-first' : 'unsupported';
    if (this.permission() === 'denied') return 'denied';
    if (this.permission() !== 'granted' || !this.alerts.state().wantsPush) return 'off';
    return this.problem() ? 'failed' : this.isSubscribed() ? 'on' : 'connecting';
  });

  constructor() {
    // A price round that went well is also the sign that the server can be reached again.
    const rounds = toObservable(inject(PriceRefresh).last).pipe(
      filter((round) => round !== null && this.needsRepair()),
    );
    merge(rounds, becameVisible()).subscribe(() => this.repair());
    if (!this.isSupported) return;
    void navigator.serviceWorker.ready.then(({ pushManager }) => {
      this.pushManager = pushManager;
      return this.repair();
    });
  }

  /** Safari takes a subscription only straight from a tap, which leaves no time to fetch the key then. */
  async prepare(): Promise<void> {
    if (this.isSupported) this.key = await fetchPushKey().catch(() => null);
  }

  /** Call it from a tap. */
  async enable(): Promise<void> {
    if (this.state() !== 'off') return;
    // A failure here shows again in the repair, which explains it.
    const asking =
      this.pushManager && this.key ? subscribe(this.pushManager, this.key) : Notification.requestPermission();
    await Promise.allSettled([asking, this.alerts.wantPush()]);
    await this.repair();
  }

  async erase(): Promise<void> {
    await this.alerts.erase();
    this.isSubscribed.set(false);
    await (await this.pushManager?.getSubscription())?.unsubscribe().catch(console.warn);
  }

  async repair(): Promise<void> {
    this.permission.set(this.readPermission());
    const pushManager = this.permission() === 'granted' ? this.pushManager : null;
    try {
      this.isDue = false;
      await repairDevice(pushManager);
      await this.alerts.load();
      if (pushManager) this.isSubscribed.set(this.alerts.state().wantsPush);
      this.problem.set('');
    } catch (error) {
      this.isDue = true;
      this.problem.set(explain(error));
      await this.alerts.load();
    }
  }

  /** An alert whose condition holds is about to fire, and without notifications only asking shows that it did. */
  private needsRepair(): boolean {
    const isAboutToFire = this.alerts.all().some(({ rule, armed, refusal }) => {
      const reading = armed && !refusal ? readingOf(rule, this.prices.list()) : null;
      return reading !== null && holds(rule, reading);
    });
    return this.isDue || isAboutToFire || this.alerts.state().outbox.length > 0;
  }

  private readPermission(): NotificationPermission {
    return this.isSupported ? Notification.permission : 'default';
  }
}

/** Being offline is no failure: the banner says that already, and the next round tries again. */
function explain(error: unknown): string {
  if (error instanceof Unreachable) return '';
  if (error instanceof Refused) return `The server answered: ${error.message}`;
  if (error instanceof DOMException) {
    return `This browser could not reach its push service (${error.name}). Some browsers turn push off in their privacy settings.`;
  }
  return (error as Error).message;
}
