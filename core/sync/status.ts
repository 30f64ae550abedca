import type { Ending } from './api';

export type FailureReason =
  /** No answer came. */
  | 'unreachable'
  /** The server said no, or is failing. Its message says why. */
  | 'refused'
  /** The vault or the server's whole store has no room. */
  | 'full'
  /** The code was entered here, and the server knows no such vault. */
  | 'unknown'
  /** A batch was changed, swapped or replayed. */
  | 'damaged'
  /** A batch comes from a later version of the app. */
  | 'newer'
  /** This device could not store what came. */
  | 'storage';

export class SyncError extends Error {
  constructor(
    readonly reason: FailureReason,
    /** A sentence for the user. */
    message: string,
  ) {
    super(message);
  }
}

export interface SyncOff {
  readonly isOn: false;
  /** Set when another device ended it, until the user has taken note. */
  readonly ended: Ending | null;
}

export interface SyncOn {
  readonly isOn: true;
  readonly code: string;
  /** When this device last had all that the server has, and the server all that it can send. By its own clock. */
  readonly syncedAt: number | null;
  /** Whether something entered here has yet to reach the server. */
  readonly isWaiting: boolean;
  /** Only part of what other devices hold has arrived, so figures may be wrong. */
  readonly isIncomplete: boolean;
  /** The code was changed, and the server has yet to hear that the old one is void. */
  readonly isOldCodeValid: boolean;
  /** Records that no batch can carry. They stay on this device, and the rest go on. */
  readonly heldBack: number;
  /** Of the last attempt. */
  readonly failure: { readonly reason: FailureReason; readonly message: string } | null;
  /** As the server last told it. */
  readonly vault: { readonly bytes: number; readonly maxBytes: number; readonly expiresAt: string } | null;
}

export type SyncStatus = SyncOff | SyncOn;
