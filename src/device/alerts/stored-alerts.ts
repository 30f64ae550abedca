import type { DeviceAlert } from '@core/alerts/device-alert';
import { announce } from '../changes';
import { commit, withDatabase } from '../database';
import { randomId, randomToken } from '../random-id';
import { NO_ALERTS, type AlertState, type Task } from './alert-state';

export async function readAlertState(): Promise<AlertState> {
  const stored = await withDatabase((database) => database.get('device', 'alerts'));
  return { ...NO_ALERTS, ...(stored as AlertState | undefined) };
}

export async function updateAlertState(change: (stored: AlertState) => AlertState): Promise<AlertState> {
  const state = await withDatabase((database) => {
    const transaction = database.transaction('device', 'readwrite', { durability: 'strict' });
    return commit(transaction, async () => {
      const changed = change({ ...NO_ALERTS, ...((await transaction.store.get('alerts')) as AlertState | undefined) });
      await transaction.store.put(changed, 'alerts');
      return changed;
    });
  });
  announce('alerts');
  return state;
}

export function withToken(state: AlertState): AlertState {
  return { ...state, token: state.token ?? randomToken() };
}

export function withTasks(state: AlertState, ...tasks: Task[]): AlertState {
  return { ...state, outbox: [...state.outbox, ...tasks.map((task) => ({ ...task, taskId: randomId() }))] };
}

export function withAlertChanged(
  state: AlertState,
  id: string,
  change: (alert: DeviceAlert) => DeviceAlert,
): AlertState {
  return { ...state, alerts: state.alerts.map((alert) => (alert.id === id ? change(alert) : alert)) };
}

export function isWaiting({ outbox }: AlertState, id: string): boolean {
  return outbox.some((task) => task.about === 'alert' && task.id === id);
}
