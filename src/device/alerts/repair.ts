import type { DeviceState } from '@core/alerts/api';
import { repairOf } from '@core/alerts/device-alert';
import { exclusively } from '../locks';
import type { AlertState, Task } from './alert-state';
import { fetchDeviceState } from './device-api';
import { emptyOutbox } from './outbox';
import { isWaiting, readAlertState, updateAlertState, withTasks } from './stored-alerts';
import { repairSubscription } from './subscription';

/**
 * Compares this device with the server and mends the difference. A device that never used alerts asks nothing.
 * `pushManager` is null where notifications are not allowed.
 */
export async function repairDevice(pushManager: PushManager | null): Promise<void> {
  await emptyOutbox();
  // Under the outbox's lock, so that nothing is sent between reading the server and comparing with it.
  const onServer = await exclusively('alerts', async () => {
    const { token } = await readAlertState();
    if (!token) return null;
    const held = await fetchDeviceState(token);
    await updateAlertState((state) => (state.token === token ? withRepairs(state, held) : state));
    return held;
  });
  if (!onServer) return;
  await emptyOutbox();
  await exclusively('alerts', async () => {
    const { token, wantsPush } = await readAlertState();
    if (token && wantsPush && pushManager) await repairSubscription(pushManager, token, onServer.subscription);
  });
}

function withRepairs(state: AlertState, { alerts, summary }: DeviceState): AlertState {
  const { updated, toSend } = repairOf(state.alerts, alerts);
  const tasks = toSend.filter((id) => !isWaiting(state, id)).map((id): Task => ({ about: 'alert', id }));
  // The chosen time of day travels with the user.
  const wanted = state.summary && { ...state.summary, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone };
  if (wanted?.time !== summary?.time || wanted?.timeZone !== summary?.timeZone) tasks.push({ about: 'summary' });
  const current = state.alerts.map((alert) => updated.find(({ id }) => id === alert.id) ?? alert);
  return withTasks({ ...state, alerts: current, summary: wanted }, ...tasks);
}
