import type { ChangeResult } from '@core/alerts/api';
import { bodyOf, withFiring } from '@core/alerts/device-alert';
import { Refused } from '../api';
import { exclusively } from '../locks';
import type { AlertState, Task } from './alert-state';
import { putOrDelete } from './device-api';
import { isWaiting, readAlertState, updateAlertState, withAlertChanged } from './stored-alerts';

export const OUTBOX_SYNC_TAG = 'alert-outbox';

const KEPT_FOR_UNDO = 20;

type Result = ChangeResult & { refusal?: string };

/** Sends what waits, in order. Rejects, leaving the rest for later, when the server cannot be reached or is failing. */
export function emptyOutbox(): Promise<void> {
  return exclusively('alerts', async () => {
    let state = await readAlertState();
    for (let [task] = state.outbox; task; [task] = state.outbox) {
      const sent = task;
      const result = await send(sent, state).catch(refusalIn);
      state = await updateAlertState((stored) => {
        const outbox = stored.outbox.filter(({ taskId }) => taskId !== sent.taskId);
        return settle({ ...stored, outbox }, sent, result);
      });
    }
  });
}

function send(task: Task, { token, alerts, summary }: AlertState): Promise<Result> {
  if (task.about === 'erasure') return putOrDelete(task.token, '', null);
  if (!token) return Promise.resolve({});
  if (task.about === 'summary') return putOrDelete(token, '/summary', summary);
  const alert = alerts.find(({ id }) => id === task.id);
  return putOrDelete(token, `/alerts/${task.id}`, alert && !alert.isRemoved ? bodyOf(alert) : null);
}

/** Only our own server's considered no is final. A proxy's 403 is not, and neither is being told to slow down. */
function refusalIn(error: unknown): Result {
  const isFinal =
    error instanceof Refused && error.code !== null && error.status < 500 && ![408, 429].includes(error.status);
  if (isFinal) return { refusal: error.message };
  throw error;
}

function settle(state: AlertState, task: Task, { refusal, removed }: Result): AlertState {
  if (task.about === 'summary') return { ...state, summaryRefusal: refusal ?? null };
  if (task.about === 'erasure') return state;
  const firedAt = removed && !removed.armed ? removed.firedAt : null;
  const told = withAlertChanged(state, task.id, (alert) => ({
    ...(firedAt ? withFiring(alert, firedAt) : alert),
    refusal: refusal ?? null,
  }));
  const gone = told.alerts.find(({ id, isRemoved }) => id === task.id && isRemoved);
  if (!gone || isWaiting(told, task.id)) return told;
  return {
    ...told,
    alerts: told.alerts.filter((alert) => alert !== gone),
    removed: [gone, ...told.removed].slice(0, KEPT_FOR_UNDO),
  };
}
