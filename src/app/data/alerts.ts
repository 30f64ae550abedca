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
    const fresh = { firedAt: null, armed: true, refusal: null, isRemoved: false };
    await this.put((state) => [state, { id: randomUuid(), rule, symbol, name, createdAt, ...fresh }]);
  }

  /** Starts over under a new id, so that no late word of the old firing can disarm it. */
  async setAgain({ id }: DeviceAlert): Promise<void> {
    await this.put((state) => {
      const old = state.alerts.find((alert) => alert.id === id && !alert.isRemoved);
      const rest = withTasks(
        { ...state, alerts: state.alerts.filter((alert) => alert !== old) },
        { about: 'alert', id },
      );
      return old ? [rest, { ...old, id: randomUuid(), firedAt: null, armed: true, refusal: null }] : null;
    });
  }

  async remove({ id }: DeviceAlert): Promise<Undo> {
    await this.change((state) =>
      withTasks(
        withAlertChanged(state, id, (alert) => ({ ...alert, isRemoved: true })),
        { about: 'alert', id },
      ),
    );
    return () =>
      this.put((state) => {
        // As it is stored now: it may have fired in the meantime, or been erased.
        const old = [...state.alerts, ...state.removed].find((alert) => alert.id === id);
        return old ? [state, { ...old, isRemoved: false }] : null;
      });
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

  /** `plan` sees what is stored, and gives the state to add to and the alert to add, or null to do nothing. */
  private async put(plan: (stored: AlertState) => [AlertState, DeviceAlert] | null): Promise<void> {
    let isFull = false;
    await this.change((stored) => {
      const [state, alert] = plan(stored) ?? [];
      if (!state || !alert) return stored;
      const alerts = [...state.alerts.filter(({ id }) => id !== alert.id), alert];
      isFull = alerts.filter(({ isRemoved }) => !isRemoved).length > LIMITS.alertsPerDevice;
      return isFull ? stored : withTasks(withToken({ ...state, alerts }), { about: 'alert', id: alert.id });
    });
    if (isFull) throw new Error(`A device can have at most ${LIMITS.alertsPerDevice} alerts.`);
  }

  private async change(change: (stored: AlertState) => AlertState): Promise<void> {
    this.stored.set(await updateAlertState(change));
    if (this.state().outbox.length) void this.send();
  }
}
