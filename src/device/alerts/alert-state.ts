import type { Summary } from '@core/alerts/api';
import type { DeviceAlert } from '@core/alerts/device-alert';

/** A task names what to tell the server about. What to say is read when it is sent, so it is never out of date. */
export type Task =
  | { readonly about: 'alert'; readonly id: string }
  | { readonly about: 'summary' }
  | { readonly about: 'erasure'; readonly token: string };

/** With at most 100 alerts this is one value in the database, so an alert and its task are always written together. */
export interface AlertState {
  /** Null until there is something to tell the server. */
  readonly token: string | null;
  /** The user turned notifications on. The browser's permission alone outlives an erasure. */
  readonly wantsPush: boolean;
  readonly alerts: readonly DeviceAlert[];
  /** The last few that the server has let go of, as they stood then, for undo. */
  readonly removed: readonly DeviceAlert[];
  readonly summary: Summary | null;
  readonly summaryRefusal: string | null;
  /** Oldest first. */
  readonly outbox: readonly (Task & { readonly taskId: string })[];
}

export const NO_ALERTS: AlertState = {
  token: null,
  wantsPush: false,
  alerts: [],
  removed: [],
  summary: null,
  summaryRefusal: null,
  outbox: [],
};
