// What alerts need of a store. Times are in milliseconds.
//
// Whatever two servers may race for carries a `turn`: a random id for its present state. `advance` replaces a state
// only while it is the stored one, so each turn is taken once. A database with no conditional update can do that by
// creating a document named after the turn, in one batch with the writes.
import type { AlertRule, DeviceBody, Summary } from '@core/alerts/api';

export interface Device {
  /** The hash of its token. */
  id: string;
  subscription: Subscription | null;
  /** When it counts as dead, unless it is heard of before. */
  expiresAt: number;
}

export type Subscription = DeviceBody['subscription'] & {
  /** A hash of the endpoint and its secret. */
  fingerprint: string;
  /** The VAPID public key that was ours when it arrived. */
  serverKey: string;
  locale: string;
  /** The https origin at which the device has the app. */
  site: string | null;
  gone: boolean;
  /** Until when the push service has asked not to be sent more for it. */
  quietUntil: number;
};

export interface Devices {
  get(id: string): Promise<Device | undefined>;
  count(): Promise<number>;
  /** Sets when a device expires, adding it if it is new. */
  keep(id: string, expiresAt: number): Promise<void>;
  /** Also takes the subscription away from any other device that has one with this fingerprint. */
  subscribe(id: string, subscription: Subscription): Promise<void>;
  /** Notes what a push service said. Does nothing if the device is gone, or has another subscription by now. */
  amend(id: string, fingerprint: string, news: DeviceNews): Promise<void>;
  expired(now: number, limit: number): Promise<string[]>;
  /** With its alerts, summary and messages. */
  erase(id: string): Promise<void>;
}

export type DeviceNews = Partial<Pick<Subscription, 'gone' | 'quietUntil'> & Pick<Device, 'expiresAt'>>;

/** A level on a gauge, to be reached from one side. */
export interface Trigger {
  /** Names what is measured, such as the price of one coin in one currency. */
  gauge: string;
  direction: 'rise' | 'fall';
  /** ASCII text that sorts as its number does. */
  level: string;
}

export interface StoredAlert {
  device: string;
  id: string;
  turn: string;
  rule: AlertRule;
  firedAt: number | null;
  armed: boolean;
  /** What fires it, or arms it again. Null when nothing will. */
  trigger: Trigger | null;
}

/** A change of state, and the message that must be queued if and only if the change is made. */
export interface Step<State> {
  from: State;
  to: State;
  message?: Message;
}

export interface Alerts {
  get(device: string, id: string): Promise<StoredAlert | undefined>;
  list(device: string): Promise<StoredAlert[]>;
  add(alert: StoredAlert, mostPerDevice: number): Promise<'added' | 'exists' | 'full'>;
  /** Gives the number of steps that were taken. */
  advance(steps: readonly Step<StoredAlert>[]): Promise<number>;
  remove(device: string, id: string): Promise<void>;
  /**
   * For each gauge and direction in use, the trigger that would be reached first. Its cost must not grow with the number
   * of alerts. It may name a level that is nearer than any alert's, but never one that is further.
   */
  nearest(): Promise<Trigger[]>;
  /** The alerts whose trigger is reached, or passed, with the gauge at `reading.level`. */
  reached(reading: Trigger, limit: number): Promise<StoredAlert[]>;
}

export interface StoredSummary extends Summary {
  device: string;
  turn: string;
  dueAt: number;
  /** The local date of the last one sent. */
  lastDay: string | null;
}

export interface Summaries {
  get(device: string): Promise<StoredSummary | undefined>;
  set(summary: StoredSummary): Promise<void>;
  advance(steps: readonly Step<StoredSummary>[]): Promise<number>;
  remove(device: string): Promise<void>;
  due(now: number, limit: number): Promise<StoredSummary[]>;
}

export type Content =
  | { kind: 'alert'; id: string; firedAt: number; rule: AlertRule; name: string; price: string; change: number | null }
  | { kind: 'summary' }
  | { kind: 'test' };

export interface Message {
  /** Also the notification's tag. */
  id: string;
  turn: string;
  device: string;
  /** The id of its alert, or `summary`. */
  about: string;
  content: Content;
  /** The push service in whose queue it waits. */
  service: string;
  dueAt: number;
  /** How often it has been put off. */
  setbacks: number;
  /** A setback after this time is its last. */
  expiresAt: number;
}

export interface Messages {
  /** The services that have a message due. */
  dueServices(now: number): Promise<string[]>;
  /** Those due longest come first. */
  due(service: string, now: number, limit: number): Promise<Message[]>;
  list(device: string): Promise<Message[]>;
  advance(from: Message, to: Message): Promise<boolean>;
  remove(id: string): Promise<void>;
}
