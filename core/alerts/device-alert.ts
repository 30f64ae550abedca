import type { Alert, AlertBody, AlertRule } from './api';

/** An alert as its device keeps it. The device says which alerts exist, and the server when they fired. */
export interface DeviceAlert {
  readonly id: string;
  readonly rule: AlertRule;
  readonly symbol: string;
  readonly name: string;
  readonly createdAt: string;
  readonly firedAt: string | null;
  readonly armed: boolean;
  /** Why the server would not take it. */
  readonly refusal: string | null;
  /** Kept, and shown as pending, until the server has let go of it too. */
  readonly isRemoved: boolean;
}

/** Sending one that has fired says so, or a server that lost its data would fire it again. */
export function bodyOf({ rule, armed, firedAt }: DeviceAlert): AlertBody {
  return armed ? rule : { ...rule, firedAt };
}

export function withFiring(alert: DeviceAlert, firedAt: string): DeviceAlert {
  return isLater(firedAt, alert.firedAt) ? { ...alert, firedAt, armed: false } : alert;
}

export interface Repair {
  /** The device's alerts, with what the server knows of their firing. */
  readonly updated: DeviceAlert[];
  /** Ids that the server must be told about, whether to add, correct or remove them. */
  readonly toSend: string[];
}

export function repairOf(onDevice: readonly DeviceAlert[], onServer: readonly Alert[]): Repair {
  const unmatched = new Map(onServer.map((alert) => [alert.id, alert]));
  const updated: DeviceAlert[] = [];
  const toSend: string[] = [];
  for (const mine of onDevice) {
    const theirs = unmatched.get(mine.id);
    unmatched.delete(mine.id);
    if (mine.isRemoved || (!theirs && !mine.refusal)) toSend.push(mine.id);
    else if (theirs && !mine.armed && isLater(mine.firedAt, theirs.firedAt)) toSend.push(mine.id);
    else if (theirs) {
      const firedAt = isLater(mine.firedAt, theirs.firedAt) ? mine.firedAt : theirs.firedAt;
      updated.push({ ...mine, firedAt, armed: theirs.armed, refusal: null });
    }
  }
  // Removals go first, since they make room under the limit.
  return { updated, toSend: [...unmatched.keys(), ...toSend] };
}

function isLater(time: string | null, other: string | null): boolean {
  return time !== null && (other === null || Date.parse(time) > Date.parse(other));
}
