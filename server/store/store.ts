import type { Alerts, Devices, Messages, Summaries } from './alert-store';
import type { Vaults } from './vault-store';

/** All that the server keeps. Asynchronous, so that a remote database can stand in for SQLite. */
export interface Store {
  documents: Documents;
  devices: Devices;
  alerts: Alerts;
  summaries: Summaries;
  messages: Messages;
  /** Left out, sync is off. */
  vaults?: Vaults;
  close(): Promise<void>;
}

/** A few JSON values under fixed names. The last write wins. */
export interface Documents {
  /** Undefined when there is none. */
  get(name: string): Promise<unknown>;
  set(name: string, value: unknown): Promise<void>;
  /** Writes only if there is none, so that of several who race the first wins. */
  create(name: string, value: unknown): Promise<void>;
}
