import { Service, computed, signal } from '@angular/core';
import type { AlertRule } from '@core/alerts/api';
import type { DeviceAlert } from '@core/alerts/device-alert';
import { LIMITS } from '@core/limits';
import { NO_ALERTS, type AlertState } from '../../device/alerts/alert-state';
import { OUTBOX_SYNC_TAG, emptyOutbox } from '../../device/alerts/outbox';
import {
  readAlertState,
  updateAlertState,
  withAlertChanged,
  withTasks,
  withToken,
} from '../../device/alerts/stored-alerts';
import { randomUuid } from '../../device/random-id';
import { requestBackgroundSync } from '../pwa/background-sync';
import { keepReading } from './keep-reading';
import type { Undo } from './records';

/** This device's alerts. A change is saved here first, and reaches the server through the outbox. */
@Service()
export class Alerts {
  private readonly stored = signal<AlertState | null>(null);
  private readonly readFailure = signal('');

  readonly isLoaded = computed(() => this.stored() !== null);
  readonly failure = this.readFailure.asReadonly();
  readonly state = computed(() => this.stored() ?? NO_ALERTS);
  readonly all = computed(() => this.state().alerts);

  constructor() {
    keepReading('alerts', () => this.load());
  }

  async load(): Promise<void> {
    try {
      this.stored.set(await readAlertState());
      this.readFailure.set('');
    } catch (error) {
      this.readFailure.set((error as Error).message);
    }
  }

  async add(rule: AlertRule, { symbol, name }: { symbol: string; name: string }): Promise<void> {
    const createdAt = new Date().toISOString();
    await this.put({
      id: randomUuid(),
      rule,
      symbol,
      name,
      createdAt,
      firedAt: null,
      armed: true,
      refusal: null,
      isRemoved: false,
    });
  }

  /** Starts over under a new id, so that no late word of the old firing can disarm it. */
  async setAgain(alert: DeviceAlert): Promise<void> {
    await this.put({ ...alert, id: randomUuid(), firedAt: null, armed: true, refusal: null }, alert.id);
  }

  async remove(alert: DeviceAlert): Promise<Undo> {
    await this.change((state) => withRemoval(state, alert.id));
    return () => this.put(alert);
  }

  async setSummary(time: string | null): Promise<void> {
    const summary = time ? { time, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone } : null;
    await this.change((state) =>
      withTasks(withToken({ ...state, summary, summaryRefusal: null }), { about: 'summary' }),
    );
  }

  async wantPush(): Promise<void> {
    await this.change((state) => withToken({ ...state, wantsPush: true }));
  }

  /** The token goes too, so that the server cannot link later alerts to these. */
  async erase(): Promise<void> {
    await this.change(({ token, outbox }) => {
      const emptied = { ...NO_ALERTS, outbox: outbox.filter(({ about }) => about === 'erasure') };
      return token ? withTasks(emptied, { about: 'erasure', token }) : emptied;
    });
  }

  /** Whatever cannot be sent now stays in the outbox, where the screens show it as pending. */
  async send(): Promise<void> {
    void requestBackgroundSync(OUTBOX_SYNC_TAG);
    await emptyOutbox().catch(() => undefined);
    await this.load();
  }

  private async put(alert: DeviceAlert, replaces?: string): Promise<void> {
    if (this.all().filter(({ id, isRemoved }) => !isRemoved && id !== replaces).length >= LIMITS.alertsPerDevice) {
      throw new Error(`A device can have at most ${LIMITS.alertsPerDevice} alerts.`);
    }
    await this.change((stored) => {
      const state = replaces ? withRemoval(stored, replaces) : stored;
      const alerts = [...state.alerts.filter(({ id }) => id !== alert.id && id !== replaces), alert];
      return withTasks(withToken({ ...state, alerts }), { about: 'alert', id: alert.id });
    });
  }

  private async change(change: (stored: AlertState) => AlertState): Promise<void> {
    this.stored.set(await updateAlertState(change));
    if (this.state().outbox.length) void this.send();
  }
}

function withRemoval(state: AlertState, id: string): AlertState {
  return withTasks(
    withAlertChanged(state, id, (alert) => ({ ...alert, isRemoved: true })),
    { about: 'alert', id },
  );
}
