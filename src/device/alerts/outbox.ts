import { bodyOf } from '@core/alerts/device-alert';
import { Refused } from '../api';
import { exclusively } from '../locks';
import type { AlertState, Task } from './alert-state';
import { putOrDelete } from './device-api';
import { isWaiting, readAlertState, updateAlertState, withAlertChanged } from './stored-alerts';

export const OUTBOX_SYNC_TAG = 'alert-outbox';

/** Sends what waits, in order. Rejects, leaving the rest for later, when the server cannot be reached or is failing. */
export function emptyOutbox(): Promise<void> {
  return exclusively('alerts', async () => {
    let state = await readAlertState();
    for (let [task] = state.outbox; task; [task] = state.outbox) {
      const sent = task;
      const refusal = await send(sent, state).then(() => null, refusalIn);
      state = await updateAlertState((stored) => {
        const outbox = stored.outbox.filter(({ taskId }) => taskId !== sent.taskId);
        return settle({ ...stored, outbox }, sent, refusal);
      });
    }
  });
}

function send(task: Task, { token, alerts, summary }: AlertState): Promise<void> {
  if (task.about === 'erasure') return putOrDelete(task.token, '', null);
  if (!token) return Promise.resolve();
  if (task.about === 'summary') return putOrDelete(token, '/summary', summary);
  const alert = alerts.find(({ id }) => id === task.id);
  return putOrDelete(token, `/alerts/${task.id}`, alert && !alert.isRemoved ? bodyOf(alert) : null);
}

/** Only our own server's considered no is final. A proxy's 403 is not, and neither is being told to slow down. */
function refusalIn(error: unknown): string {
  const isFinal =
    error instanceof Refused && error.code !== null && error.status < 500 && ![408, 429].includes(error.status);
  if (isFinal) return error.message;
  throw error;
}

function settle(state: AlertState, task: Task, refusal: string | null): AlertState {
  if (task.about === 'summary') return { ...state, summaryRefusal: refusal };
  if (task.about === 'erasure' || isWaiting(state, task.id)) return state;
  const alerts = state.alerts.filter(({ id, isRemoved }) => id !== task.id || !isRemoved);
  return withAlertChanged({ ...state, alerts }, task.id, (alert) => ({ ...alert, refusal }));
}
